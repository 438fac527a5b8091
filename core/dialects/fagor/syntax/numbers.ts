import { fault } from '#core/program/fault';
import type { Scanner } from './scanner';

// These tests all let NaN through: it stands for a parameter whose value is not known yet.

/** Coordinates and feeds have the format ±5.5. */
export const FIVE_DIGITS = 100_000;

/** Centres and radii go up to 2³¹ tenths of a micron. */
export const LARGEST_RADIUS = 214_748.3647;

export function signedWithin(scanner: Scanner, bound: number): number {
  if (Math.abs(scanner.value) >= bound) {
    const name = scanner.isParametric ? 'unsuitable-parameter' : 'number-too-large';
    throw fault(name, { word: scanner.text, value: scanner.value }, scanner.column);
  }
  return scanner.value;
}

export function unsigned(scanner: Scanner, bound: number): number {
  if (scanner.value < 0) throw fault('negative-value', { word: scanner.text }, scanner.column);
  return Math.abs(signedWithin(scanner, bound));
}

export function wholeUpTo(scanner: Scanner, most: number): number {
  if (Math.abs(scanner.value % 1) > 0) {
    throw fault('whole-number-needed', { word: scanner.text }, scanner.column);
  }
  if (scanner.value < 0 || scanner.value > most) {
    throw fault('out-of-range', { word: scanner.text, most }, scanner.column);
  }
  return Math.abs(scanner.value);
}
