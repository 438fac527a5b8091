import type { Box } from '#core/geometry/axes';
import type { Diagnostic } from '#core/program/diagnostic';
import type { Timetable } from './timetable';

export const STROKE = { rapid: 0, cut: 1 } as const;

/** A program's path as one polyline, in arrays that cross between threads cheaply. */
export interface Toolpath {
  /** X, Y and Z of each point that the tool's tip passes through, in machine coordinates. */
  readonly points: Float32Array;
  /** For each point, the `STROKE` that leads to it. */
  readonly strokes: Uint8Array;
  /** For each point, how many moves are complete once the move that leads to it is. */
  readonly moveNumbers: Uint32Array;
  /** For each point, the line of the program that leads to it, or that calls the program that does. */
  readonly lines: Uint32Array;
  /** The estimated run time at 100 % feed. */
  readonly seconds: number;
  readonly timetable: Timetable;
  readonly mFunctions: number;
  /** The part of space that the program asks to have shown, if it does. */
  readonly area: Box | null;
  /** Warnings, and the error at which the path ends, if any. */
  readonly diagnostics: readonly Diagnostic[];
}
