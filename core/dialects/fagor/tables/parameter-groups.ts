import { AXIS, type Axis, type AxisName } from '#core/geometry/axes';
import { axisParameters } from '#core/machine/machine';
import {
  AXIS_PARAMETERS,
  type AxisParameters,
  GENERAL_PARAMETERS,
  type MachineParameters,
  SPINDLE_PARAMETERS,
} from '#core/machine/parameters';
import type { ParameterDefinitions, ParameterValues } from './parameter-sheet';

/** The control's own names: general, spindle, and one for each axis. */
export type ParameterTable = 'MPG' | 'MPS' | `AP${AxisName}`;

/** One table of machine parameters, and where its values are kept. */
export interface ParameterGroup {
  readonly definitions: ParameterDefinitions;
  /** The axis whose units the group's lengths are in. A spindle turns in degrees, as C does. */
  readonly axis: Axis;
  get(parameters: MachineParameters): ParameterValues;
  set(parameters: MachineParameters, values: ParameterValues): MachineParameters;
}

export function parameterGroup(table: ParameterTable): ParameterGroup {
  if (table === 'MPG') {
    return {
      definitions: GENERAL_PARAMETERS,
      axis: AXIS.X,
      get: ({ general }) => general,
      set: (parameters, values) => ({ ...parameters, general: values }),
    };
  }
  if (table === 'MPS') {
    return {
      definitions: SPINDLE_PARAMETERS,
      axis: AXIS.C,
      get: ({ spindle }) => spindle,
      set: (parameters, values) => ({ ...parameters, spindle: values }),
    };
  }
  const name = table.slice(-1) as AxisName;
  return {
    definitions: AXIS_PARAMETERS,
    axis: AXIS[name],
    get: (parameters) => axisParameters(parameters, AXIS[name]),
    set: (parameters, values) => ({
      ...parameters,
      axes: { ...parameters.axes, [name]: values as AxisParameters },
    }),
  };
}
