import { AXIS, type Axis, type Position, withAxis, ZERO } from '#core/geometry/axes';
import { type Plane, XY, ZX } from '#core/geometry/plane';
import { type Conditions, originOf, type Retained } from '#core/machine/conditions';
import { type Machine, powerOnUnits } from '#core/machine/machine';
import { rowOf } from '#core/machine/tables';

/** The settings of G51. */
export interface LookAhead {
  readonly tolerance: number;
  readonly accelerationShare: number;
  readonly sharpTurn: number;
}

/** The 8055's modal state. A mode is mostly kept as the number of the G code that set it. */
export interface Modes extends Conditions {
  readonly dialect: 'fagor';
  readonly motion: 0 | 1 | 2 | 3;
  readonly corners: 5 | 7 | 50 | 51;
  readonly lookAhead: LookAhead | null;
  readonly planeCode: 17 | 18 | 19;
  readonly plane: Plane;
  /** The longitudinal axis, which takes the tool's length. */
  readonly toolAxis: Axis;
  readonly isIncremental: boolean;
  readonly feedMode: 94 | 95;
  readonly feedPerRevolution: number;
  readonly compensation: 40 | 41 | 42;
  readonly compensatesLength: boolean;
  readonly toolRadius: number;
  /** The highest spindle speed, as set by G92 S. */
  readonly speedLimit: number;
}

export function isModes(conditions: Conditions): conditions is Modes {
  return conditions.dialect === 'fagor';
}

/** The modes after power-on, a reset, M02 or M30. */
export function initialModes(machine: Machine, { partZero, tool, toolOffset }: Retained): Modes {
  const { general } = machine.parameters;
  const modes = withTableValues(machine, {
    dialect: 'fagor',
    partZero,
    tool,
    toolOffset,
    units: powerOnUnits(machine.parameters),
    origin: ZERO,
    lengthOffset: ZERO,
    toolLength: 0,
    toolRadius: 0,
    feedPerMinute: 0,
    feedPerRevolution: 0,
    motion: general.startsInG01 ? 1 : 0,
    corners: general.startsInG05 ? 5 : 7,
    lookAhead: null,
    planeCode: general.startsInG18 ? 18 : 17,
    plane: general.startsInG18 ? ZX : XY,
    toolAxis: general.startsInG18 ? AXIS.Y : AXIS.Z,
    isIncremental: general.startsInG91 === 1,
    feedMode: general.startsInG95 ? 95 : 94,
    compensation: 40,
    compensatesLength: general.startsInG43 === 1,
    speedLimit: Infinity,
  });
  return { ...modes, lengthOffset: wantedLengthOffset(modes) };
}

/** Looks up the active zero offset and tool offset afresh. */
export function withTableValues({ tables }: Machine, modes: Modes): Modes {
  const offset = rowOf(tables, 'toolOffsets', modes.toolOffset);
  return {
    ...modes,
    origin: originOf(modes.partZero, tables),
    toolRadius: offset.radius + offset.radiusWear,
    toolLength: offset.length + offset.lengthWear,
  };
}

/** The tool length that an axis takes up the next time that a block names it. */
export function wantedLengthOn(modes: Modes, axis: Axis): number {
  return modes.compensatesLength && axis === modes.toolAxis ? modes.toolLength : 0;
}

function wantedLengthOffset(modes: Modes): Position {
  return withAxis(ZERO, modes.toolAxis, wantedLengthOn(modes, modes.toolAxis));
}
