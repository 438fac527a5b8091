import {
  AXES,
  AXIS,
  type Axis,
  AXIS_NAMES,
  type AxisName,
  isRotary,
  type Position,
  positionOf,
} from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import { Refusal } from '#core/messages/refusal';
import type { PartZero } from './conditions';
import {
  AXIS_PARAMETERS,
  type AxisParameters,
  GENERAL_PARAMETERS,
  type GeneralParameters,
  initialValues,
  type LoadedParameters,
  type MachineParameters,
  SPINDLE_PARAMETERS,
} from './parameters';
import { EMPTY_TABLES, type Tables } from './tables';

export interface Machine {
  readonly parameters: MachineParameters;
  readonly tables: Tables;
  readonly loaded?: LoadedParameters;
}

/** The arithmetic parameters, by number. One that is missing is 0. */
export type Values = Readonly<Record<number, number>>;

/** All that makes one shop's machine, apart from its programs. */
export interface MachineImage {
  readonly machine: Machine;
  readonly values: Values;
  /** The one in the spindle, or 0. */
  readonly tool: number;
  readonly partZero: PartZero;
}

export interface Travel {
  readonly least: number;
  readonly most: number;
}

const INITIAL_AXIS = initialValues(AXIS_PARAMETERS);

const ROTARY_TYPE = 2;
const HIRTH_TYPE = 4;

/** AXIS1 to AXIS8. */
export const CONNECTORS = [1, 2, 3, 4, 5, 6, 7, 8].map(
  (n) => `connector${n}` as keyof GeneralParameters,
);

/** A machine with empty tables and unlimited travel. */
export function blankMachine(axes: readonly AxisName[]): Machine {
  return {
    parameters: {
      general: { ...initialValues(GENERAL_PARAMETERS), ...connectorsFor(axes) },
      axes: Object.fromEntries(axes.map((name) => [name, initialAxis(name)])),
      spindle: initialValues(SPINDLE_PARAMETERS),
    },
    tables: EMPTY_TABLES,
  };
}

function initialAxis(name: AxisName): AxisParameters {
  return isRotary(AXIS[name]) ? { ...INITIAL_AXIS, type: ROTARY_TYPE } : INITIAL_AXIS;
}

function connectorsFor(axes: readonly AxisName[]): Partial<GeneralParameters> {
  return Object.fromEntries(
    CONNECTORS.map((key, index) => [key, AXIS_NAMES.findIndex((name) => name === axes[index]) + 1]),
  );
}

/** What each connector drives. Undefined where that is no axis. */
export function connectedAxes({ general }: MachineParameters): (AxisName | undefined)[] {
  return CONNECTORS.map((key) => AXIS_NAMES[general[key] - 1]);
}

/** Adds and removes axes to match the connectors. */
export function withConnectedAxes(parameters: MachineParameters): MachineParameters {
  const connected = connectedAxes(parameters).filter((name) => name !== undefined);
  const axes = connected.map((name) => [name, parameters.axes[name] ?? initialAxis(name)] as const);
  return { ...parameters, axes: Object.fromEntries(axes) };
}

/** Refuses parameters under which no machine could work. */
export function checkAxes(parameters: MachineParameters): void {
  if (axesOf(parameters).length === 0) throw new Refusal('control:no-axes');
  for (const axis of axesOf(parameters)) {
    const { lowerLimit, upperLimit, type } = axisParameters(parameters, axis);
    // Types 0 and 1 are linear.
    if (type > 1 !== isRotary(axis))
      throw new Refusal('control:axis-type-misfits', { axis: AXIS_NAMES[axis] });
    if (lowerLimit > upperLimit)
      throw new Refusal('control:limits-crossed', { axis: AXIS_NAMES[axis] });
  }
}

export function axesOf(parameters: MachineParameters): Axis[] {
  return AXES.filter((axis) => AXIS_NAMES[axis] in parameters.axes);
}

export function axisParameters(parameters: MachineParameters, axis: Axis): AxisParameters {
  return parameters.axes[AXIS_NAMES[axis]] ?? INITIAL_AXIS;
}

export function homeOf(parameters: MachineParameters): Position {
  return positionOf((axis) => axisParameters(parameters, axis).home);
}

export function powerOnUnits(parameters: MachineParameters): Units {
  return parameters.general.startsInInches ? 'inch' : 'mm';
}

export function travelOf({ lowerLimit, upperLimit }: AxisParameters): Travel {
  return lowerLimit === 0 && upperLimit === 0
    ? { least: -Infinity, most: Infinity }
    : { least: lowerLimit, most: upperLimit };
}

/** In mm/s². An acceleration time of 0 means "at once", for which a millisecond stands in. */
export function accelerationOf({ rapidFeed, accelerationTime }: AxisParameters): number {
  return rapidFeed / 60 / (Math.max(1, accelerationTime) / 1000);
}

/** What sets an axis apart from one that simply goes where it is told. */
export interface AxisKind {
  /** It counts from 0 to 360 and starts again. */
  readonly rollsOver: boolean;
  /** It cannot follow a contour. */
  readonly positionsOnly: boolean;
  /** It locks at whole degrees only. */
  readonly isHirth: boolean;
}

export function kindOf(parameters: MachineParameters, axis: Axis): AxisKind {
  const { type, rollsOver } = axisParameters(parameters, axis);
  const isHirth = isRotary(axis) && type === HIRTH_TYPE;
  return {
    rollsOver: isRotary(axis) && rollsOver === 1,
    positionsOnly: type !== 0 && type !== ROTARY_TYPE,
    isHirth,
  };
}

/** The top speed of each gear, from M41 to M44. */
export function gearSpeeds({ spindle }: MachineParameters): readonly number[] {
  return [spindle.maxSpeed1, spindle.maxSpeed2, spindle.maxSpeed3, spindle.maxSpeed4];
}
