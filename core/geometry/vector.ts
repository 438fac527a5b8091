import { SAME_LENGTH } from './tolerances';

/** A point or a direction in a working plane: abscissa and ordinate. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Vector = { x: 0, y: 0 };

export function plus(a: Vector, b: Vector): Vector {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function minus(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function times(v: Vector, factor: number): Vector {
  return { x: v.x * factor, y: v.y * factor };
}

/** The point reached from `start` by `steps` times `step`. */
export function along(start: Vector, step: Vector, steps: number): Vector {
  return { x: start.x + step.x * steps, y: start.y + step.y * steps };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Vector, b: Vector): number {
  return a.x * b.y - a.y * b.x;
}

export function magnitude(v: Vector): number {
  return Math.sqrt(dot(v, v));
}

export function distance(a: Vector, b: Vector): number {
  return magnitude(minus(a, b));
}

export function coincide(a: Vector, b: Vector): boolean {
  return distance(a, b) < SAME_LENGTH;
}

export function unit(v: Vector): Vector {
  return times(v, 1 / magnitude(v));
}

/** A quarter turn anticlockwise. */
export function leftOf(v: Vector): Vector {
  return { x: -v.y, y: v.x };
}

/** The anticlockwise turn from `a` to `b`, between -π and π. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(cross(a, b), dot(a, b));
}

/** The unit vector at an angle, in radians. */
export function direction(angle: number): Vector {
  return { x: Math.cos(angle), y: Math.sin(angle) };
}

export function angleOf(v: Vector): number {
  return Math.atan2(v.y, v.x);
}

export function rotated(v: Vector, angle: number): Vector {
  return along(times(v, Math.cos(angle)), leftOf(v), Math.sin(angle));
}

export function rotatedAbout(point: Vector, center: Vector, angle: number): Vector {
  return plus(center, rotated(minus(point, center), angle));
}
