import { type Axis, type Position, positionOf, ZERO } from '#core/geometry/axes';
import type { Plane } from '#core/geometry/plane';
import type { Units } from '#core/geometry/units';
import { rowOf, type Tables } from './tables';
import { NO_ZONES, type Zone } from './zones';

/** Which zero offset is in force. Row 0 is none. */
export interface PartZero {
  readonly row: number;
  /** Takes the place of the row after a coordinate preset. */
  readonly preset: Position | null;
  /** Added on top of either. */
  readonly additiveRow: number;
}

export const MACHINE_ZERO: PartZero = { row: 0, preset: null, additiveRow: 0 };

export interface ToolChoice {
  readonly tool: number;
  readonly toolOffset: number;
}

/** What the control keeps through a reset. */
export interface Retained extends ToolChoice {
  readonly partZero: PartZero;
  readonly zones: readonly Zone[];
  /** Added to whichever zero offset is in force. */
  readonly plcOffset: Position;
}

export const NOTHING_RETAINED: Retained = {
  partZero: MACHINE_ZERO,
  tool: 0,
  toolOffset: 0,
  zones: NO_ZONES,
  plcOffset: ZERO,
};

/**
 * The part of a dialect's modal state that means the same in all of them. It never changes: a block
 * that alters a mode makes a new one, so that every move can point at the state that it ran under.
 */
export interface Conditions extends Retained {
  readonly dialect: string;
  readonly units: Units;
  readonly plane: Plane;
  /** The longitudinal axis, which takes the tool's length. */
  readonly toolAxis: Axis;
  /** The one that speeds and feeds per revolution refer to. */
  readonly spindle: 'main' | 'second';
  /** The part zero in machine coordinates. */
  readonly origin: Position;
  /** The tool length that each axis has taken up so far. */
  readonly lengthOffset: Position;
  /** How far the tool's tip lies below Z, whether that is being compensated or not. */
  readonly toolLength: number;
  readonly toolRadius: number;
  /** In mm/min. At 0 no feed has been programmed. */
  readonly feedPerMinute: number;
  /** CYCLE STOP does nothing. The emergency stop always works. */
  readonly ignoresStop: boolean;
  /** Single block runs on, as if the blocks were one. */
  readonly joinsBlocks: boolean;
}

export function originOf({ partZero, plcOffset }: Retained, tables: Tables): Position {
  const base = partZero.preset ?? rowOf(tables, 'zeroOffsets', partZero.row);
  const extra = rowOf(tables, 'zeroOffsets', partZero.additiveRow);
  return positionOf((axis) => base[axis] + extra[axis] + plcOffset[axis]);
}

/** The part zero under which `position` reads as the coordinates given. Other axes keep theirs. */
export function presetZero(
  { origin, lengthOffset, plcOffset }: Conditions,
  position: Position,
  coordinates: ReadonlyMap<Axis, number>,
): PartZero {
  const preset = positionOf((axis) => {
    const coordinate = coordinates.get(axis);
    const zero =
      coordinate === undefined ? origin[axis] : position[axis] - lengthOffset[axis] - coordinate;
    return zero - plcOffset[axis];
  });
  return { ...MACHINE_ZERO, preset };
}
