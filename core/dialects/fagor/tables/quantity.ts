import type { Axis } from '#core/geometry/axes';
import { unitOn, type Units } from '#core/geometry/units';
import { RowError } from './sheet';

/** How a stored value is shown and typed. The limits are in stored units. */
export interface Quantity {
  /** What one shown unit is worth in stored units. */
  readonly scale: number;
  readonly decimals: number;
  readonly least: number;
  readonly most: number;
}

/** In the control's own files the minus stands apart from its digits: `L-  22.33221`. */
export const NUMBER_PATTERN = String.raw`[+-]?\s*(?:\d+\.?\d*|\.\d+)`;

const LONE_NUMBER = new RegExp(String.raw`^\s*${NUMBER_PATTERN}\s*$`);

/** Undefined unless the text is one number and nothing else. */
export function numberIn(typed: string): number | undefined {
  return LONE_NUMBER.test(typed) ? Number(typed.replace(/\s/g, '')) : undefined;
}

const MAX_LENGTH = 99_999.9999;

export function lengthOn(axis: Axis, units: Units): Quantity {
  const scale = unitOn(axis, units);
  return { scale, decimals: scale === 1 ? 4 : 5, least: -MAX_LENGTH, most: MAX_LENGTH };
}

export function plainNumber(most: number, decimals = 0): Quantity {
  return { scale: 1, decimals, least: 0, most };
}

export function show(value: number, { scale, decimals }: Quantity): string {
  // Rounding first keeps a minus off a value that shows as zero.
  return Number((value / scale).toFixed(decimals)).toFixed(decimals);
}

/** Without idle zeros, as one would type it. */
export function showBriefly(value: number, quantity: Quantity): string {
  return String(Number(show(value, quantity)));
}

export interface TypedValue {
  readonly name: string;
  readonly typed: number;
  readonly column: number;
}

/** A value typed just as it is shown keeps its hidden digits, so MODIFY never makes it drift. */
export function readValue(
  { name, typed, column }: TypedValue,
  quantity: Quantity,
  current: number,
  errorCode: string,
): number {
  if (typed === Number(show(current, quantity))) return current;

  const { scale, decimals, least, most } = quantity;
  if (decimals === 0 && !Number.isInteger(typed)) {
    throw new RowError(errorCode, column, 'tables:error.notWhole', { name });
  }
  const value = typed * scale;
  if (value < least || value > most) {
    const grain = 10 ** decimals;
    throw new RowError(errorCode, column, 'tables:error.outOfRange', {
      name,
      least: Math.ceil((least / scale) * grain) / grain,
      most: Math.floor((most / scale) * grain) / grain,
    });
  }
  return value;
}
