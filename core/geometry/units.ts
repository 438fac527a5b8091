import { type Axis, isRotary } from './axes';

export const UNITS = ['mm', 'inch'] as const;
export type Units = (typeof UNITS)[number];

const MILLIMETRES_PER_INCH = 25.4;

export function millimetresPer(units: Units): number {
  return units === 'inch' ? MILLIMETRES_PER_INCH : 1;
}

/** What one unit is worth on an axis. Degrees are degrees in either system. */
export function unitOn(axis: Axis, units: Units): number {
  return isRotary(axis) ? 1 : millimetresPer(units);
}

/** A length in millimetres as a message quotes it: in the user's units, with no idle zeros. */
export function quoteLength(millimetres: number, units: Units): string {
  return `${Number((millimetres / millimetresPer(units)).toFixed(4))} ${units}`;
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

/** The same direction, from 0 up to 360 degrees. */
export function wrapDegrees(degrees: number): number {
  const wrapped = ((degrees % 360) + 360) % 360;
  return wrapped > 360 - 1e-9 ? 0 : wrapped;
}

/** The shortest turn from one direction to another, in degrees. A half turn is positive. */
export function shortestTurn(from: number, to: number): number {
  return 180 - wrapDegrees(180 - (to - from));
}
