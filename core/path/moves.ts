import { AXES, type Axis, type Position, positionOf, ZERO } from '#core/geometry/axes';
import { curve, type Element, straight } from '#core/geometry/element';
import { placed, type Plane, project } from '#core/geometry/plane';
import { SAME_COUNT } from '#core/geometry/tolerances';
import { cross, distance, leftOf, minus, times } from '#core/geometry/vector';
import type { Conditions } from '#core/machine/conditions';
import type { Place } from '#core/program/fault';

/** A subroutine, a repeat or a whole program that is being run. */
export interface Call {
  readonly caller: Source;
  /** The passes still to be made, this one included. */
  readonly passesLeft: number;
  /** Which set of local parameters is in use. The main program's is 0. */
  readonly parameterLevel: number;
  readonly isModal: boolean;
}

export interface CycleRun {
  /** As its dialect calls it. */
  readonly name: string;
  /** Its path depends on the tool's radius. */
  readonly followsRadius: boolean;
  /** How the tool can be taken out before the cycle is done, if it can. */
  readonly withdrawal: 'rapid' | 'unscrew' | null;
  /** The machine coordinate, on the tool axis, to which it is then taken. */
  readonly startingPlane: number;
  /** The sign of the way out of the part. */
  readonly up: 1 | -1;
}

/** The block that a move or an event comes from. */
export interface Source extends Place {
  readonly label: number | null;
  /** How many blocks were carried out before it. What it does after a call returns keeps its count. */
  readonly block: number;
  readonly call: Call | null;
  /** Each hole or pocket of a block has a source of its own, with this set. */
  readonly cycle: CycleRun | null;
  /** The modal state and the programmed position that the block leaves behind. */
  readonly conditions: Conditions;
  readonly target: Position;
}

/** How fast a move goes, and how it may run into the next. */
export interface Pace {
  /**
   * A `perRevolution` feed follows the spindle override as well as the feed override. A `thread`
   * follows neither, and CYCLE STOP waits for its end.
   */
  readonly kind: 'rapid' | 'perMinute' | 'perRevolution' | 'thread';
  /** A factor set by the program in place of the operator's feed override, or 0 for none. */
  readonly override: number;
  /** In mm/min. Infinity is as fast as the axes may go. */
  readonly feed: number;
  /** How far, in mm, the corner at the move's end may be rounded. At 0 the axes stop there. */
  readonly cornerTolerance: number;
  /** The axes stop at a corner that turns by more than this, in radians. */
  readonly sharpTurn: number;
  /** The part of the axes' acceleration that may be used. */
  readonly accelerationShare: number;
}

/** Positions are machine coordinates. */
interface Travel {
  readonly from: Position;
  readonly to: Position;
  readonly pace: Pace;
  readonly source: Source;
}

export interface Line extends Travel {
  readonly kind: 'line';
}

/**
 * After turning by θ an arc stands at `from + (cos θ − 1)·radial + sin θ·tangent`, plus its share
 * of whatever is left over at the end: the rise of a helix, or the rounding in a program's numbers.
 * In this form it lies in any plane and survives any linear map of the axes.
 */
export interface Arc extends Travel {
  readonly kind: 'arc';
  /** From the centre to the start. */
  readonly radial: Position;
  /** `radial` a quarter turn on, in the direction of travel. */
  readonly tangent: Position;
  /** Radians, always positive. */
  readonly sweep: number;
}

export type Move = Line | Arc;

export function line(from: Position, to: Position, pace: Pace, source: Source): Line {
  return { kind: 'line', from, to, pace, source };
}

/** A move that follows `element` in a plane, while the other axes go as `travel` has them. */
export function moveAlong(element: Element, plane: Plane, travel: Travel): Move {
  const { pace, source } = travel;
  const from = placed(travel.from, plane, element.start);
  const to = placed(travel.to, plane, element.end);
  if (element.kind === 'straight') return line(from, to, pace, source);
  const radial = minus(element.start, element.center);
  const tangent = times(leftOf(radial), Math.sign(element.sweep));
  return {
    kind: 'arc',
    from,
    to,
    pace,
    source,
    radial: placed(ZERO, plane, radial),
    tangent: placed(ZERO, plane, tangent),
    sweep: Math.abs(element.sweep),
  };
}

/** A move as seen in its working plane. */
export function elementOf(move: Move, plane: Plane): Element {
  const start = project(move.from, plane);
  const end = project(move.to, plane);
  if (move.kind === 'line') return straight(start, end);
  const radial = project(move.radial, plane);
  const sense = Math.sign(cross(radial, project(move.tangent, plane)));
  return curve(start, end, minus(start, radial), sense * move.sweep);
}

/**
 * The same, for working out corners. A plunge that repeats a calculated point in rounded numbers
 * strays by less than a count, in any direction, and that must not make a corner.
 */
export function contourElementOf(move: Move, plane: Plane): Element {
  const element = elementOf(move, plane);
  const { kind, start, end } = element;
  return kind === 'straight' && distance(start, end) < SAME_COUNT ? straight(end, end) : element;
}

/** The part of an arc's travel on one axis that is not turning. */
export function driftOn({ from, to, radial, tangent, sweep }: Arc, axis: Axis): number {
  if (radial[axis] === 0 && tangent[axis] === 0) return to[axis] - from[axis];
  const turned = (Math.cos(sweep) - 1) * radial[axis] + Math.sin(sweep) * tangent[axis];
  return to[axis] - from[axis] - turned;
}

/** Where one axis stands after a fraction of the move. */
export function coordinateAt(move: Move, axis: Axis, fraction: number): number {
  const start = move.from[axis];
  if (move.kind === 'line') return start + (move.to[axis] - start) * fraction;
  const angle = move.sweep * fraction;
  const turned = (Math.cos(angle) - 1) * move.radial[axis] + Math.sin(angle) * move.tangent[axis];
  return start + turned + driftOn(move, axis) * fraction;
}

export function positionAt(move: Move, fraction: number): Position {
  return fraction >= 1 ? move.to : positionOf((axis) => coordinateAt(move, axis, fraction));
}

/** The length of a vector over all axes. A degree counts as a millimetre, as on the control. */
export function normOf(vector: Position): number {
  let sum = 0;
  for (const axis of AXES) sum += vector[axis] * vector[axis];
  return Math.sqrt(sum);
}

export function radiusOf(arc: Arc): number {
  return (normOf(arc.radial) + normOf(arc.tangent)) / 2;
}

export function lengthOf(move: Move): number {
  if (move.kind === 'line') return normOf(positionOf((axis) => move.to[axis] - move.from[axis]));
  const drift = normOf(positionOf((axis) => driftOn(move, axis)));
  return Math.hypot(radiusOf(move) * move.sweep, drift);
}
