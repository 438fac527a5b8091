import { AXIS, type Axis, type Position, positionOf, ZERO } from '#core/geometry/axes';
import { XY, ZX } from '#core/geometry/plane';
import { unitOn } from '#core/geometry/units';
import type { Vector } from '#core/geometry/vector';
import {
  type Conditions,
  originOf,
  type Retained,
  type ToolChoice,
} from '#core/machine/conditions';
import { type Machine, powerOnUnits } from '#core/machine/machine';
import { rowOf } from '#core/machine/tables';
import { type Frame, UNSCALED } from '#core/path/frame';

/** The settings of G51. */
export interface LookAhead {
  readonly tolerance: number;
  readonly accelerationShare: number;
  readonly sharpTurn: number;
}

/** A polar origin, with the part zero under which it was given. */
export interface Pole {
  readonly point: Vector;
  readonly origin: Vector;
}

export interface CannedCycle {
  readonly code: number;
  /** Its parameters as written, and what a unit of length was worth then. */
  readonly words: Readonly<Record<string, number>>;
  readonly unit: number;
  /** The machine coordinate at which the cycle was defined. */
  readonly startingPlane: number;
  /** These two are part coordinates in mm, unless the depth was given as an increment. */
  readonly referencePlane: number;
  readonly depth: number;
  readonly isDepthIncremental: boolean;
}

export type MainSpindle = Conditions['spindle'];

/** The 8055's modal state. A mode is often kept as the number of the G code that set it. */
export interface Modes extends Conditions, Frame {
  readonly dialect: 'fagor';
  readonly motion: 0 | 1 | 2 | 3 | 33 | 34;
  /** In mm a turn. After a G34 move, the pitch at which it ended. */
  readonly threadPitch: number;
  readonly corners: 5 | 7 | 50 | 51;
  readonly lookAhead: LookAhead | null;
  readonly planeCode: 16 | 17 | 18 | 19;
  readonly isToolAxisChosen: boolean;
  readonly isIncremental: boolean;
  readonly isXDiameter: boolean;
  /** While there is none, it is the part zero. */
  readonly pole: Pole | null;

  readonly feedMode: 32 | 94 | 95;
  readonly feedPerRevolution: number;
  readonly inverseTime: number;
  readonly feedAtEdge: boolean;
  /** Set by the program, in per cent. 0 leaves it to the operator. */
  readonly feedOverride: number;
  readonly ignoresFeedHold: boolean;

  readonly compensation: 40 | 41 | 42;
  readonly loopSearch: number;
  readonly compensatesLength: boolean;
  /** Set through HTOR, in place of the table's radius. */
  readonly radiusOverride: number | null;
  /** Waiting for M06. */
  readonly nextTool: ToolChoice | null;

  /** The factors of G72 X...C, applied after compensation. */
  readonly axisScale: Position;
  readonly swaps: readonly (readonly [Axis, Axis])[];
  readonly couplings: readonly { readonly leader: Axis; readonly follower: Axis }[];
  readonly tangential: {
    readonly axis: Axis;
    readonly angle: number;
    readonly isPaused: boolean;
  } | null;

  /** The highest speeds, as set by G92 S, and the overrides set by the program. 0 is none. */
  readonly speedLimits: Readonly<Record<MainSpindle, number>>;
  readonly spindleOverrides: Readonly<Record<MainSpindle, number>>;
  readonly areSpindlesLocked: boolean;
  readonly spindlePhase: number | null;

  readonly cycle: CannedCycle | null;
  readonly returnsToStart: boolean;
}

/** The modes that belong to a working plane, and go when it does. */
export const NEW_PLANE = {
  pole: null,
  rotation: null,
  cycle: null,
  isToolAxisChosen: false,
} as const;

export function isModes(conditions: Conditions): conditions is Modes {
  return conditions.dialect === 'fagor';
}

/** The modes after power-on, a reset, M02 or M30. */
export function initialModes(machine: Machine, retained: Retained): Modes {
  const { partZero, tool, toolOffset, zones, plcOffset } = retained;
  const { general } = machine.parameters;
  const modes = withTableValues(machine, {
    dialect: 'fagor',
    partZero,
    tool,
    toolOffset,
    zones,
    plcOffset,
    units: powerOnUnits(machine.parameters),
    origin: ZERO,
    lengthOffset: ZERO,
    factors: UNSCALED,
    toolLength: 0,
    toolRadius: 0,
    ignoresStop: false,
    joinsBlocks: false,
    motion: general.startsInG01 ? 1 : 0,
    threadPitch: 0,
    corners: general.startsInG05 ? 5 : 7,
    lookAhead: null,
    planeCode: general.startsInG18 ? 18 : 17,
    plane: general.startsInG18 ? ZX : XY,
    toolAxis: general.startsInG18 ? AXIS.Y : AXIS.Z,
    ...NEW_PLANE,
    isIncremental: general.startsInG91 === 1,
    isXDiameter: false,
    feedMode: general.startsInG95 ? 95 : 94,
    feedPerMinute: 0,
    feedPerRevolution: 0,
    inverseTime: 0,
    feedAtEdge: false,
    feedOverride: 0,
    ignoresFeedHold: false,
    compensation: 40,
    loopSearch: 0,
    compensatesLength: general.startsInG43 === 1,
    radiusOverride: null,
    nextTool: null,
    axisScale: UNSCALED,
    swaps: [],
    couplings: [],
    tangential: null,
    spindle: 'main',
    speedLimits: { main: 0, second: 0 },
    spindleOverrides: { main: 0, second: 0 },
    areSpindlesLocked: false,
    spindlePhase: null,
    returnsToStart: true,
  });
  return { ...modes, lengthOffset: positionOf((axis) => wantedLengthOn(modes, axis)) };
}

/** Looks up the active zero offset and tool offset afresh. */
export function withTableValues({ tables }: Machine, modes: Modes): Modes {
  const offset = rowOf(tables, 'toolOffsets', modes.toolOffset);
  return {
    ...modes,
    origin: originOf(modes, tables),
    toolRadius: (modes.radiusOverride ?? offset.radius) + offset.radiusWear,
    toolLength: offset.length + offset.lengthWear,
  };
}

/** The tool length that an axis takes up the next time that a block names it. */
export function wantedLengthOn(modes: Modes, axis: Axis): number {
  return modes.compensatesLength && axis === modes.toolAxis ? modes.toolLength : 0;
}

/** What one unit of a programmed coordinate is worth, in mm or degrees. */
export function coordinateUnit({ units, isXDiameter }: Modes, axis: Axis): number {
  return unitOn(axis, units) / (isXDiameter && axis === AXIS.X ? 2 : 1);
}
