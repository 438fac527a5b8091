import { arcAbout, type Sense } from '#core/geometry/arcs';
import {
  beside,
  curvatureOf,
  type Element,
  footOn,
  headingAt,
  isPoint,
  lengthBetween,
  straight,
  turnFrom,
  withEnds,
} from '#core/geometry/element';
import { crossingBeside } from '#core/geometry/intersections';
import { PROGRAM_ROUNDING, SAME_LENGTH } from '#core/geometry/tolerances';
import {
  along,
  cross,
  distance,
  dot,
  minus,
  rotatedAbout,
  unit,
  type Vector,
} from '#core/geometry/vector';

/** Two elements with their corner eased. A corner that needs no easing has no link. */
export interface Eased {
  readonly first: Element;
  readonly link?: Element;
  readonly second: Element;
}

/** Each gives undefined when the shape does not fit. */
export type Easing = (first: Element, second: Element, size: number) => Eased | undefined;

/** Corners that turn by less than this, in radians, count as smooth. */
const SMOOTH = 1e-5;

/** The centre of the fillet lies one radius from both elements, on the side to which they turn. */
export const rounding: Easing = (first, second, radius) => {
  const turn = turnFrom(first, second, 1);
  if (Math.abs(turn) < SMOOTH) return { first, second };
  const sense: Sense = turn > 0 ? 1 : -1;
  const offset = sense * radius;
  if ([first, second].some((element) => curvatureOf(element) * offset >= 1)) return undefined;
  const center = crossingBeside(first, offset, second, offset);
  if (!center) return undefined;
  return joined(
    first,
    arcAbout(footOn(first, center, first.end), footOn(second, center), center, sense),
    second,
  );
};

export const chamfer: Easing = (first, second, size) => {
  const corner = first.end;
  const start = along(corner, headingAt(first, corner), -size);
  return joined(first, straight(start, along(corner, headingAt(second, corner), size)), second);
};

/** The straight move is aimed at an arc that ends where the contour starts, running its way. */
export const entry: Easing = (first, second, radius) => {
  const heading = headingAt(second, second.start);
  const bend = tangentBend(second.start, heading, first.start, radius, -1);
  if (bend === 'none') return { first, second };
  if (!bend) return undefined;
  const link = arcAbout(bend.point, second.start, bend.center, bend.sense);
  return { first: straight(first.start, bend.point), link, second };
};

export const exit: Easing = (first, second, radius) => {
  const bend = tangentBend(first.end, headingAt(first, first.end), second.end, radius, 1);
  if (bend === 'none') return { first, second };
  if (!bend) return undefined;
  const link = arcAbout(first.end, bend.point, bend.center, bend.sense);
  return { first, link, second: straight(bend.point, second.end) };
};

/**
 * A circle touches the contour on the side where the far point lies. This finds where the line from
 * that point touches the circle. `way` is 1 for leaving the contour and -1 for joining it.
 */
function tangentBend(
  touch: Vector,
  heading: Vector,
  far: Vector,
  radius: number,
  way: Sense,
): { center: Vector; point: Vector; sense: Sense } | 'none' | undefined {
  const toFar = unit(minus(far, touch));
  const side = cross(heading, toFar);
  if (Math.abs(side) < SMOOTH && way * dot(heading, toFar) > 0) return 'none';
  const sense: Sense = side < 0 ? -1 : 1;
  const center = beside(straight(touch, along(touch, heading, 1)), touch, sense * radius);
  const reach = distance(far, center);
  if (reach < radius - SAME_LENGTH) return undefined;
  const nearest = along(center, unit(minus(far, center)), radius);
  const swing = Math.acos(Math.min(1, radius / reach));
  return { center, sense, point: rotatedAbout(nearest, center, -way * sense * swing) };
}

/**
 * Cuts both elements back to the link. One that the link all but uses up becomes a point: the
 * sliver left by rounded numbers may run backwards, and a compensated tool would swing round it.
 */
function joined(first: Element, link: Element, second: Element): Eased | undefined {
  const before = lengthBetween(first, first.start, link.start);
  const after = lengthBetween(second, link.end, second.end);
  if (Math.min(before, after) < -PROGRAM_ROUNDING) return undefined;
  const start = before < PROGRAM_ROUNDING ? first.start : link.start;
  const end = after < PROGRAM_ROUNDING ? second.end : link.end;
  return {
    first: start === first.start ? straight(start, start) : withEnds(first, first.start, start),
    link: isPoint(link) ? undefined : withEnds(link, start, end),
    second: end === second.end ? straight(end, end) : withEnds(second, end, second.end),
  };
}
