import { type Curve, curve } from './element';
import { SAME_LENGTH } from './tolerances';
import {
  along,
  angleBetween,
  cross,
  distance,
  dot,
  leftOf,
  magnitude,
  minus,
  times,
  unit,
  type Vector,
} from './vector';

export const FULL_TURN = 2 * Math.PI;

/** 1 is anticlockwise, -1 clockwise. */
export type Sense = 1 | -1;

/** The arc about a centre. Ends that lie on one ray from the centre make a full circle. */
export function arcAbout(start: Vector, end: Vector, center: Vector, sense: Sense): Curve {
  const turn = sense * angleBetween(minus(start, center), minus(end, center));
  const goesRound = turn * distance(start, center) < SAME_LENGTH;
  return curve(start, end, center, sense * (goesRound ? turn + FULL_TURN : turn));
}

/**
 * The arc of a radius between two distinct points: the longer one if the radius is negative. A
 * radius too short to span them gives the half circle.
 */
export function arcOfRadius(start: Vector, end: Vector, radius: number, sense: Sense): Curve {
  const chord = minus(end, start);
  const halfChord = distance(start, end) / 2;
  const rise = Math.sqrt(Math.max(0, radius * radius - halfChord * halfChord));
  const middle = along(start, chord, 0.5);
  const center = along(middle, leftOf(unit(chord)), rise * sense * Math.sign(radius));
  return arcAbout(start, end, center, sense);
}

/** The arc that sets off along a unit heading. There is none to a point dead ahead or behind. */
export function arcFromHeading(start: Vector, heading: Vector, end: Vector): Curve | undefined {
  const chord = minus(end, start);
  const toTheLeft = cross(heading, chord);
  if (Math.abs(toTheLeft) < SAME_LENGTH) return undefined;
  const center = along(start, leftOf(heading), dot(chord, chord) / (2 * toTheLeft));
  return arcAbout(start, end, center, toTheLeft > 0 ? 1 : -1);
}

/** There is none through three points in line, or through two that coincide. */
export function arcThrough(start: Vector, via: Vector, end: Vector): Curve | undefined {
  const [first, chord] = [minus(via, start), minus(end, start)];
  const area = cross(first, chord);
  if (Math.abs(area) <= SAME_LENGTH * magnitude(chord)) return undefined;
  const toCenter = minus(times(first, dot(chord, chord)), times(chord, dot(first, first)));
  return arcAbout(start, end, along(start, leftOf(toCenter), 1 / (2 * area)), area > 0 ? 1 : -1);
}
