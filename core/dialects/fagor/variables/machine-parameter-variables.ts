import { axisParameters } from '#core/machine/machine';
import {
  AXIS_PARAMETERS,
  GENERAL_PARAMETERS,
  type ParameterDefinition,
  SPINDLE_PARAMETERS,
} from '#core/machine/parameters';
import { fault } from '#core/program/fault';
import { type Access, each, perAxis, unitOf, type Variable, type Variables } from './variable';

export const MACHINE_PARAMETER_VARIABLES: Variables = {
  MPG: group(GENERAL_PARAMETERS, ({ state }) => state.machine.parameters.general),
  MP: perAxis(
    group(AXIS_PARAMETERS, ({ state, axis }) => axisParameters(state.machine.parameters, axis)),
  ),
  // The simulated machine's two spindles are alike.
  ...each(
    'MPS MPSS',
    group(SPINDLE_PARAMETERS, ({ state }) => state.machine.parameters.spindle),
  ),
};

function group<Key extends string>(
  definitions: Readonly<Record<Key, ParameterDefinition>>,
  valuesOf: (access: Access) => Readonly<Record<Key, number>>,
): Variable {
  return {
    index: 'required',
    read(access) {
      const [number = NaN] = access.indices;
      const key = (Object.keys(definitions) as Key[]).find(
        (candidate) => definitions[candidate].number === number,
      );
      if (key === undefined)
        throw fault('unsupported-machine-parameter', { name: access.name, number });
      const { kind } = definitions[key];
      return valuesOf(access)[key] / (kind === 'length' || kind === 'feed' ? unitOf(access) : 1);
    },
  };
}
