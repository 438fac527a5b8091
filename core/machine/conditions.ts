import { type Axis, type Position, positionOf } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import { rowOf, type Tables } from './tables';

/** Which zero offset is in force. Row 0 is none. */
export interface PartZero {
  readonly row: number;
  /** Takes the place of the row after a coordinate preset. */
  readonly preset: Position | null;
  /** Added on top of either. */
  readonly additiveRow: number;
}

export const MACHINE_ZERO: PartZero = { row: 0, preset: null, additiveRow: 0 };

/** What the control keeps through a reset and through power-off. */
export interface Retained {
  readonly partZero: PartZero;
  readonly tool: number;
  readonly toolOffset: number;
}

export const NOTHING_RETAINED: Retained = { partZero: MACHINE_ZERO, tool: 0, toolOffset: 0 };

export type SpindleDirection = 'clockwise' | 'anticlockwise' | 'stopped';

export interface SpindleState {
  readonly direction: SpindleDirection;
  /** Revolutions a minute, before the override. */
  readonly speed: number;
}

export const SPINDLE_AT_REST: SpindleState = { direction: 'stopped', speed: 0 };

/**
 * The part of a dialect's modal state that means the same in all of them. It never changes: a block
 * that alters a mode makes a new one, so that every move can point at the state that it ran under.
 */
export interface Conditions extends Retained {
  readonly dialect: string;
  readonly units: Units;
  /** The part zero in machine coordinates. */
  readonly origin: Position;
  /** The tool length that each axis has taken up so far. */
  readonly lengthOffset: Position;
  /** How far the tool's tip lies below Z, whether that is being compensated or not. */
  readonly toolLength: number;
  /** In mm/min. At 0 no feed has been programmed. */
  readonly feedPerMinute: number;
}

export function originOf({ row, preset, additiveRow }: PartZero, tables: Tables): Position {
  const base = preset ?? rowOf(tables, 'zeroOffsets', row);
  if (additiveRow === 0) return base;
  const extra = rowOf(tables, 'zeroOffsets', additiveRow);
  return positionOf((axis) => base[axis] + extra[axis]);
}

/** The part zero under which `position` reads as the coordinates given. Other axes keep theirs. */
export function presetZero(
  { origin, lengthOffset }: Conditions,
  position: Position,
  coordinates: ReadonlyMap<Axis, number>,
): PartZero {
  const preset = positionOf((axis) => {
    const coordinate = coordinates.get(axis);
    return coordinate === undefined
      ? origin[axis]
      : position[axis] - lengthOffset[axis] - coordinate;
  });
  return { ...MACHINE_ZERO, preset };
}
