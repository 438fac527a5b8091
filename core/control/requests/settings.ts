import { NOTHING_RETAINED } from '#core/machine/conditions';
import { checkAxes, homeOf, type Machine, withConnectedAxes } from '#core/machine/machine';
import { rowOf, withEntry } from '#core/machine/tables';
import { Refusal } from '#core/messages/refusal';
import type { ControlParts } from '../parts';
import { selectorAt } from '../selector';
import { type Handlers, requireNoJob, requireTablesFree } from './handlers';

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

  editTables(parts, { entries }) {
    requireTablesFree(parts);
    const { setup } = parts.machine;
    parts.machine.changeSetup({ ...setup, tables: entries.reduce(withEntry, setup.tables) });
  },

  editValues(parts, { values }) {
    requireTablesFree(parts);
    Object.assign(parts.machine.status.parameters, values);
  },

  replaceTables(parts, { tables, values }) {
    requireTablesFree(parts);
    parts.machine.changeSetup({ ...parts.machine.setup, tables });
    parts.machine.status.parameters = { ...values };
  },

  setParameters(parts, { parameters, loaded }) {
    const { setup } = parts.machine;
    install(parts, {
      ...setup,
      ...(loaded && { loaded }),
      parameters: withConnectedAxes(parameters),
    });
  },

  // Where the old machine stood may lie beyond the new one's limits, so it begins at home.
  replaceMachine(parts, { image: { machine: setup, values, tool, partZero } }) {
    const { machine } = parts;
    install(parts, setup);
    const toolOffset = rowOf(setup.tables, 'tools', tool).offset;
    machine.conditions = { ...machine.conditions, ...NOTHING_RETAINED, partZero, tool, toolOffset };
    machine.status.parameters = { ...values };
    machine.moveTo(homeOf(setup.parameters));
    machine.restart();
  },
} satisfies Partial<Handlers>;

function install(parts: ControlParts, setup: Machine): void {
  const { machine, panel, jog } = parts;
  requireNoJob(parts);
  if (jog.isMoving) throw new Refusal('control:still-moving');
  checkAxes(setup.parameters);
  machine.changeSetup(setup);
  machine.reset();
  panel.jogUnits = undefined;
}
