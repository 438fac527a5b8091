import { AXES, AXIS_NAMES } from '#core/geometry/axes';
import { MACHINE_PARAMETER_VARIABLES } from './machine-parameter-variables';
import { PLC_VARIABLES } from './plc-variables';
import { COORDINATE_VARIABLES, ORIGIN_VARIABLES, ZONE_VARIABLES } from './position-variables';
import { FEED_VARIABLES, SPINDLE_VARIABLES } from './rate-variables';
import type { NamedVariable } from './reference';
import { AXIS_TWINS, MODE_VARIABLES, STATUS_VARIABLES } from './status-variables';
import { TOOL_VARIABLES } from './tool-variables';
import { each, type Variables } from './variable';

/** Further handwheels, encoder signals, Sercos drives, analogue inputs and the control's own boards. */
const HARDWARE_VARIABLES: Variables = {
  ...each('HANPS HANPT HANPFO HANDSE HANFCT HBEVAR ASINS BSINS SASINS SBSINS', {
    missing: 'hardware',
  }),
  ...each('DRPOS SDRPOS TSVARS TSSVAR SETGES SSETGS SVARS SSVARS NODE MPAS MPLC', {
    missing: 'hardware',
  }),
  ...each('HARCON HARCOA IDHARH IDHARL SOFCON HDMEGA KEYIDE HARSWA HARSWB HARTST', {
    missing: 'hardware',
  }),
  ...each('MEMTST VCHECK IONODE IOSLOC IOSREM ANAI TEMPI PANEDI DATEDI', { missing: 'hardware' }),
  ...each('DEFLEX DEFLEY DEFLEZ', { missing: 'hardware' }),
  ...each('ASIN BSIN DRPO TSVAR SETGE SVAR TPIOUT', { missing: 'hardware', perAxis: true }),
};

/** Those of inclined planes and of probing. */
const UNSUPPORTED_VARIABLES: Variables = {
  ...each('ORGROX ORGROY ORGROZ ORGROA ORGROB ORGROC ORGROI ORGROJ ORGROK', {
    missing: 'function',
  }),
  ...each('ORGROQ ORGROR ORGROS GTRATY TOOROF TOOROS PRBST TIPPRB SELPRO PRBMOD', {
    missing: 'function',
  }),
  DPOS: { missing: 'function', perAxis: true },
};

export const VARIABLE_GROUPS = {
  tools: [TOOL_VARIABLES],
  origins: [ORIGIN_VARIABLES],
  machineParameters: [MACHINE_PARAMETER_VARIABLES],
  zones: [ZONE_VARIABLES],
  feeds: [FEED_VARIABLES],
  coordinates: [COORDINATE_VARIABLES],
  spindles: [SPINDLE_VARIABLES],
  plc: [PLC_VARIABLES],
  modes: [MODE_VARIABLES, AXIS_TWINS],
  status: [STATUS_VARIABLES],
  hardware: [HARDWARE_VARIABLES],
  unsupported: [UNSUPPORTED_VARIABLES],
} as const;

/** Every variable of the 8055 by its full name, axis letter included. */
export const VARIABLES: ReadonlyMap<string, NamedVariable> = new Map(
  Object.values(VARIABLE_GROUPS)
    .flat()
    .flatMap((variables) => Object.entries(variables))
    .flatMap(([stem, variable]): NamedVariable[] =>
      variable.perAxis
        ? AXES.map((axis) => ({ name: stem + AXIS_NAMES[axis], variable, axis }))
        : [{ name: stem, variable }],
    )
    .map((named) => [named.name, named]),
);
