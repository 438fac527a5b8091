import { toDegrees, toRadians, wrapDegrees } from '#core/geometry/units';
import { fault, type FaultName } from '#core/program/fault';

/** Differences below this are floating-point noise: 0.1 + 0.2 equals 0.3. */
const NOISE = 1e-9;

export interface BinaryOperator {
  /** The higher binds the tighter. All of them group from the left. */
  readonly rank: number;
  readonly apply: (a: number, b: number) => number;
  /** It gives true or false: always, or when both its operands do. */
  readonly logic?: 'compares' | 'combines';
}

function unless(isWrong: boolean, name: FaultName, value: number): number {
  if (isWrong) throw fault(name);
  return value;
}

function comparison(holds: (difference: number) => boolean): BinaryOperator {
  return {
    rank: 3,
    logic: 'compares',
    apply: (a, b) => Number(holds(Math.abs(a - b) < NOISE ? 0 : a - b)),
  };
}

function power(base: number, exponent: number): number {
  if (base === 0 && exponent <= 0) throw fault('zero-to-negative-power');
  const whole = nearWhole(exponent);
  return unless(
    base < 0 && !Number.isInteger(whole),
    'fractional-power-of-negative',
    base ** whole,
  );
}

export const BINARY_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map<
  string,
  BinaryOperator
>([
  ['OR', { rank: 1, logic: 'combines', apply: (a, b) => (bitsOf(a) | bitsOf(b)) >>> 0 }],
  ['AND', { rank: 2, logic: 'combines', apply: (a, b) => (bitsOf(a) & bitsOf(b)) >>> 0 }],
  ['XOR', { rank: 2, logic: 'combines', apply: (a, b) => (bitsOf(a) ^ bitsOf(b)) >>> 0 }],
  ['EQ', comparison((difference) => difference === 0)],
  ['NE', comparison((difference) => difference !== 0)],
  ['GT', comparison((difference) => difference > 0)],
  ['GE', comparison((difference) => difference >= 0)],
  ['LT', comparison((difference) => difference < 0)],
  ['LE', comparison((difference) => difference <= 0)],
  ['+', { rank: 4, apply: (a, b) => a + b }],
  ['-', { rank: 4, apply: (a, b) => a - b }],
  ['*', { rank: 5, apply: (a, b) => a * b }],
  ['/', { rank: 5, apply: (a, b) => unless(b === 0, 'division-by-zero', a / b) }],
  ['EXP', { rank: 6, apply: power }],
  [
    'MOD',
    {
      rank: 6,
      apply: (a, b) => unless(b === 0, 'division-by-zero', a - b * Math.trunc(nearWhole(a / b))),
    },
  ],
]);

/** A value within noise of a whole number is that number, so that FIX(SIN 30 * 2) is 1. */
export function nearWhole(value: number): number {
  return Math.abs(value - Math.round(value)) < NOISE ? Math.round(value) : value;
}

/** The whole part of a value, as 32 bits. */
export function bitsOf(value: number): number {
  return nearWhole(value) >>> 0;
}

const sine = (degrees: number): number =>
  degrees % 180 === 0 ? 0 : Math.sin(toRadians(degrees % 360));
const cosine = (degrees: number): number => sine(degrees + 90);

function inverse(arc: (ratio: number) => number): (ratio: number) => number {
  return (ratio) =>
    unless(
      Math.abs(ratio) > 1 + NOISE,
      'ratio-beyond-one',
      toDegrees(arc(Math.max(-1, Math.min(1, ratio)))),
    );
}

/** Each decimal digit goes into four bits of its own, and 32 bits hold eight. */
function toBcd(value: number): number {
  return unless(
    value < 0 || value >= 1e8,
    'result-out-of-range',
    parseInt(String(bitsOf(value)), 16),
  );
}

export const FUNCTIONS: ReadonlyMap<string, (value: number) => number> = new Map([
  ['SIN', sine],
  ['COS', cosine],
  ['TAN', (degrees) => sine(degrees) / cosine(degrees)],
  ['ASIN', inverse(Math.asin)],
  ['ACOS', inverse(Math.acos)],
  ['ATAN', (ratio) => toDegrees(Math.atan(ratio))],
  ['ABS', Math.abs],
  ['LOG', (value) => unless(value <= 0, 'logarithm-of-non-positive', Math.log10(value))],
  ['SQRT', (value) => unless(value < -NOISE, 'root-of-negative', Math.sqrt(Math.max(0, value)))],
  ['ROUND', (value) => Math.sign(value) * Math.round(Math.abs(value) + NOISE)],
  ['FIX', (value) => Math.trunc(nearWhole(value))],
  ['FUP', (value) => Math.ceil(nearWhole(value))],
  ['BCD', toBcd],
  ['BIN', bitsOf],
]);

/** The direction of the point (x, y), from 0 up to 360 degrees. */
export function argument(x: number, y: number): number {
  return wrapDegrees(nearWhole(toDegrees(Math.atan2(y, x))));
}
