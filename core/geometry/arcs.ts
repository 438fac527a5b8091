import { type Curve, curve } from './element';
import { SAME_LENGTH } from './tolerances';
import { along, angleBetween, distance, leftOf, minus, unit, type Vector } from './vector';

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
