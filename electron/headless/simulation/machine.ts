import { AXIS_NAMES, type AxisName } from '#core/geometry/axes';
import { blankMachine, type Machine } from '#core/machine/machine';
import { SPINDLE_PARAMETERS } from '#core/machine/parameters';

const ANY_TOOL = 9999;

/** The command line's machine before any set-up: no limit on travel, tools or spindle speed. */
export function unrestrictedMachine(axes: readonly AxisName[] = AXIS_NAMES): Machine {
  const { parameters, tables } = blankMachine(axes);
  return {
    tables,
    parameters: {
      ...parameters,
      general: { ...parameters.general, toolCount: ANY_TOOL, toolOffsetCount: ANY_TOOL },
      spindle: { ...parameters.spindle, maxSpeed: SPINDLE_PARAMETERS.maxSpeed.most },
    },
  };
}
