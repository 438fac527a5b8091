import {
  beside,
  curve,
  type Element,
  headingAt,
  lengthBetween,
  parallelTo,
  straight,
  turnFrom,
} from '#core/geometry/element';
import { crossingBeside } from '#core/geometry/intersections';
import { PROGRAM_ROUNDING } from '#core/geometry/tolerances';
import { toRadians } from '#core/geometry/units';
import { along, distance, type Vector } from '#core/geometry/vector';
import type { ProgramFault } from '#core/program/fault';

/** A programmed element, and how far to its left the tool runs. */
export interface Side {
  readonly element: Element;
  readonly offset: number;
}

/** How the tool gets from one element to the next. */
export interface Joint {
  /** Where it leaves the first. */
  readonly end: Vector;
  readonly links: readonly Element[];
  /** Where it takes up the second. */
  readonly start: Vector;
  /** Present if the links cut into the part. */
  readonly gouge?: ProgramFault;
}

/** The ways round an outside corner, in the order of the 8055's parameter COMPMODE. */
export const CORNER_STYLES = ['straight', 'round', 'pointed'] as const;
export type CornerStyle = (typeof CORNER_STYLES)[number];

/** A sharper outside corner, over 300° between the paths, is rounded in every style. */
const SHARPEST_ANGULAR_TURN = toRadians(120) + 1e-9;

/** The turn at the corner, positive to the left. The tool goes round the tip of a path that doubles back. */
export function turnBetween({ element: first, offset }: Side, second: Element): number {
  return turnFrom(first, second, -offset);
}

/** Undefined when the tool does not fit into an inside corner. */
export function jointBetween(first: Side, second: Side, style: CornerStyle): Joint | undefined {
  const square = squareJoint(first, second);
  const { end, start } = square;
  if (square.links.length === 0) return square;
  if (first.offset * second.offset < 0) return trimmedCrossing(first, second) ?? square;

  const turn = turnBetween(first, second.element);
  if (first.offset !== second.offset) return toNewRadius(first, second, turn, style);
  if (turn * first.offset > 0) return crossing(first, second);
  if (style === 'round' || Math.abs(turn) > SHARPEST_ANGULAR_TURN) {
    return { end, links: [curve(end, start, first.element.end, turn)], start };
  }
  return (
    (style === 'pointed' ? crossing(first, second) : undefined) ?? squared(first, second, turn)
  );
}

export function at(point: Vector): Joint {
  return { end: point, links: [], start: point };
}

export function bridge(end: Vector, start: Vector): Joint {
  return { end, links: [straight(end, start)], start };
}

/** Straight from the point square to the first's end to the point square to the second's start. */
export function squareJoint(first: Side, second: Side): Joint {
  const end = beside(first.element, first.element.end, first.offset);
  const start = beside(second.element, second.element.start, second.offset);
  return distance(end, start) < PROGRAM_ROUNDING ? at(end) : bridge(end, start);
}

function crossing(first: Side, second: Side): Joint | undefined {
  const point = crossingBeside(first.element, first.offset, second.element, second.offset);
  return point && at(point);
}

/** Both paths run straight on until they meet, or for one radius at most and then cut across. */
function squared(first: Side, second: Side, turn: number): Joint {
  const corner = first.element.end;
  const overrun = Math.abs(first.offset) * Math.min(1, Math.tan(Math.abs(turn) / 2));
  const squareEnd = beside(first.element, corner, first.offset);
  const squareStart = beside(second.element, corner, second.offset);
  const out = along(squareEnd, headingAt(first.element, corner), overrun);
  const back = along(squareStart, headingAt(second.element, corner), -overrun);

  // A straight element is simply drawn out; an arc needs a link along its tangent.
  const end = first.element.kind === 'straight' ? out : squareEnd;
  const start = second.element.kind === 'straight' ? back : squareStart;
  return { end, links: [straight(end, out), straight(out, back), straight(back, start)], start };
}

/** Where the two offset paths cross, if that leaves something of both. */
export function trimmedCrossing(first: Side, second: Side): Joint | undefined {
  const joint = crossing(first, second);
  if (!joint) return undefined;
  const before = parallelTo(first.element, first.offset);
  const after = parallelTo(second.element, second.offset);
  const leavesBoth =
    lengthBetween(before, before.start, joint.end) >= 0 &&
    lengthBetween(after, joint.start, after.end) >= 0;
  return leavesBoth ? joint : undefined;
}

/** The tool rounds the corner at the old radius, then steps square to the path to the new one. */
function toNewRadius(
  first: Side,
  second: Side,
  turn: number,
  style: CornerStyle,
): Joint | undefined {
  const inside = turn * (first.offset + second.offset) > 0;
  const crossed = inside ? trimmedCrossing(first, second) : undefined;
  if (crossed) return crossed;
  const joint = jointBetween(first, { element: second.element, offset: first.offset }, style);
  if (!joint) return undefined;
  const start = beside(second.element, joint.start, second.offset - first.offset);
  return { end: joint.end, links: [...joint.links, straight(joint.start, start)], start };
}
