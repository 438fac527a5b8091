import { AXIS_NAMES, type AxisName } from '#core/geometry/axes';
import { blankMachine, type Machine } from '#core/machine/machine';
import { SPINDLE_PARAMETERS } from '#core/machine/parameters';

const ANY_TOOL = 9999;
const ANY_SPEED = SPINDLE_PARAMETERS.maxSpeed1.most;

/**
 * The command line's machine before any set-up. It has no limit on travel, tools or spindle speed,
 * no magazine, and its rotary axes count on past 360.
 */
export function unrestrictedMachine(names: readonly AxisName[] = AXIS_NAMES): Machine {
  const { parameters, tables } = blankMachine(names);
  const { general, axes, spindle } = parameters;
  return {
    tables,
    parameters: {
      general: { ...general, toolCount: ANY_TOOL, toolOffsetCount: ANY_TOOL, pocketCount: 0 },
      axes: Object.fromEntries(
        Object.entries(axes).map(([name, axis]) => [name, { ...axis, rollsOver: 0 }]),
      ),
      spindle: {
        ...spindle,
        maxSpeed1: ANY_SPEED,
        maxSpeed2: ANY_SPEED,
        maxSpeed3: ANY_SPEED,
        maxSpeed4: ANY_SPEED,
      },
    },
  };
}
