import { AXIS_NAMES, isRotary } from '#core/geometry/axes';
import { axesOf, axisParameters, withConnectedAxes } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { withEntry } from '#core/machine/tables';
import { Refusal } from '#core/messages/refusal';
import { selectorAt } from '../selector';
import { type Handlers, requireNoJob } from './handlers';

/** The switches, the tables and the machine parameters. */
export const SETTING_HANDLERS = {
  setSwitch({ panel }, { name, on }) {
    panel.switches = { ...panel.switches, [name]: on };
  },

  turnSelector({ panel, jog }, { position }) {
    if (selectorAt(position).kind !== selectorAt(panel.selector).kind) jog.stop();
    panel.selector = position;
  },

  setClockRate({ panel }, { rate }) {
    panel.clockRate = rate;
  },

  setJogUnits({ panel }, { units }) {
    panel.jogUnits = units;
  },

  // A run has read ahead on its own copy of the tables, and would not see the change.
  editTables(parts, { entries }) {
    requireNoJob(parts);
    const { setup } = parts.machine;
    parts.machine.changeSetup({ ...setup, tables: entries.reduce(withEntry, setup.tables) });
  },

  setParameters(parts, request) {
    const parameters = withConnectedAxes(request.parameters);
    const { machine, panel, jog } = parts;
    requireNoJob(parts);
    if (jog.isMoving) throw new Refusal('control:still-moving');
    checkAxes(parameters);
    machine.changeSetup({ ...machine.setup, parameters });
    machine.reset();
    panel.jogUnits = undefined;
  },
} satisfies Partial<Handlers>;

function checkAxes(parameters: MachineParameters): void {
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
