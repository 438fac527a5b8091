import {
  curvatureOf,
  type Element,
  lengthBetween,
  parallelTo,
  straight,
  withEnds,
} from '#core/geometry/element';
import { PROGRAM_ROUNDING, SAME_LENGTH } from '#core/geometry/tolerances';
import { quoteLength } from '#core/geometry/units';
import type { Vector } from '#core/geometry/vector';
import { faultAt, type ProgramFault } from '#core/program/fault';
import type { RadiusCompensation } from '../actions';
import type { Move, Pace } from '../moves';
import type { Side } from './joints';

/** A compensated move whose end depends on the move after it. */
export interface Leg extends Side {
  readonly move: Move;
  readonly setting: RadiusCompensation;
  /** It leads onto the contour, straight from wherever the tool is. */
  readonly isApproach: boolean;
}

interface Shape {
  readonly element: Element;
  /** Present if the tool has no room, and would run backwards into the part. */
  readonly gouge?: ProgramFault;
}

/** The path of the tool's centre along a leg, between the ends that its corners have given it. */
export function shapeOf(leg: Leg, start: Vector, end: Vector): Shape {
  const { element, offset, move, isApproach } = leg;
  const direct = straight(start, end);
  // A tool that exactly fills an inside arc stays at its centre.
  const fillsArc = Math.abs(1 / curvatureOf(element) - offset) < PROGRAM_ROUNDING;
  if (isApproach || fillsArc) return { element: direct };
  const tooLarge = toolTooLargeFor(move, leg);
  if (tooLarge) return { element: direct, gouge: tooLarge };

  const parallel = parallelTo(element, offset);
  const length = lengthBetween(parallel, start, end);
  if (length < -PROGRAM_ROUNDING) return { element: direct, gouge: tooNarrow(move, offset) };
  return { element: length < SAME_LENGTH ? direct : withEnds(parallel, start, end) };
}

export function paceOf({ move, element, setting }: Leg, path: Element): Pace {
  if (!setting.feedAtEdge || path.kind !== 'curve') return move.pace;
  return { ...move.pace, feed: (move.pace.feed * curvatureOf(element)) / curvatureOf(path) };
}

export function toolTooLargeFor(
  { source }: Move,
  { element, offset }: Side,
): ProgramFault | undefined {
  const radius = 1 / curvatureOf(element);
  if (radius * offset <= 0 || Math.abs(offset) <= Math.abs(radius) + PROGRAM_ROUNDING)
    return undefined;
  const { units } = source.conditions;
  return faultAt(source, 'tool-larger-than-arc', {
    tool: quoteLength(Math.abs(offset), units),
    arc: quoteLength(Math.abs(radius), units),
  });
}

export function tooNarrow({ kind, source }: Move, offset: number): ProgramFault {
  return faultAt(source, kind === 'arc' ? 'arc-too-short-for-tool' : 'line-too-short-for-tool', {
    tool: quoteLength(Math.abs(offset), source.conditions.units),
  });
}
