import { AXES, type Axis, AXIS_NAMES, type AxisName } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import {
  AXIS_PARAMETERS,
  type AxisParameters,
  GENERAL_PARAMETERS,
  initialValues,
  type MachineParameters,
  SPINDLE_PARAMETERS,
} from './parameters';
import { EMPTY_TABLES, type Tables } from './tables';

export interface Machine {
  readonly parameters: MachineParameters;
  readonly tables: Tables;
}

export interface Travel {
  readonly least: number;
  readonly most: number;
}

const INITIAL_AXIS = initialValues(AXIS_PARAMETERS);

/** A machine with empty tables and unlimited travel. */
export function blankMachine(axes: readonly AxisName[]): Machine {
  return {
    parameters: {
      general: initialValues(GENERAL_PARAMETERS),
      axes: Object.fromEntries(axes.map((name) => [name, INITIAL_AXIS])),
      spindle: initialValues(SPINDLE_PARAMETERS),
    },
    tables: EMPTY_TABLES,
  };
}

export function axesOf(parameters: MachineParameters): Axis[] {
  return AXES.filter((axis) => AXIS_NAMES[axis] in parameters.axes);
}

export function axisParameters(parameters: MachineParameters, axis: Axis): AxisParameters {
  return parameters.axes[AXIS_NAMES[axis]] ?? INITIAL_AXIS;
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
