import { AXIS } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { quoteLength, unitOn } from '#core/geometry/units';
import { presetZero } from '#core/machine/conditions';
import { turning, withChange } from '#core/machine/spindles';
import { rowOf, type ToolOffset, withEntry } from '#core/machine/tables';
import { Refusal } from '#core/messages/refusal';
import { ProgramText } from '#core/program/program-text';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { ControlParts } from '../parts';
import {
  type Handlers,
  presentAxis,
  requireNoAlarm,
  requireFree,
  requireReady,
  requireTablesFree,
} from './handlers';

/** The most that one entry may add to a diameter or a length, in mm: MAXOFFI and MAXOFFK as delivered. */
const MOST_WEAR = 0.5;

/** The keys that work the machine by hand. */
export const MANUAL_HANDLERS = {
  pressJog(parts, { axis, direction }) {
    requireManual(parts);
    parts.jog.press(presentAxis(parts, axis), direction);
  },

  holdJog: ({ jog }) => jog.hold(),

  releaseJog: ({ jog }, { axis }) => jog.release(AXIS[axis]),

  rapidKey({ jog }, { pressed }) {
    jog.isRapid = pressed;
  },

  turnHandwheel(parts, { clicks }) {
    requireManual(parts);
    parts.jog.turnHandwheel(clicks);
  },

  stopJog({ jog }) {
    jog.isRapid = false;
    jog.stop();
  },

  // Homing all axes keeps the part zero. Homing chosen ones drops it, as G53 alone does.
  searchHome(parts, { axes }) {
    requireReady(parts);
    const blocks = axes === 'all' ? 'G74' : `G74 ${[...new Set(axes)].join(' ')}\nG53`;
    parts.jobs.startBlocks('homing', new ProgramText('JOG', blocks));
  },

  preset(parts, { axis: name, value }) {
    requireReady(parts);
    const { machine, jog } = parts;
    const axis = presentAxis(parts, name);
    const coordinates = new Map([[axis, value * unitOn(axis, jog.units)]]);
    machine.choosePartZero(presetZero(machine.conditions, machine.position, coordinates));
  },

  calibrateTool(parts, { value }) {
    requireFree(parts);
    const { machine, jog } = parts;
    const { toolAxis, origin, toolOffset } = machine.conditions;
    if (toolOffset === 0) throw new Refusal('control:no-offset-to-calibrate');
    const length =
      machine.position[toolAxis] - origin[toolAxis] - value * unitOn(toolAxis, jog.units);
    changeOffset(machine, toolOffset, (offset) => ({ ...offset, length, lengthWear: 0 }));
  },

  addWear(parts, { offset: row, radius, length }) {
    requireTablesFree(parts);
    const { machine } = parts;
    const most = machine.setup.parameters.general.toolOffsetCount;
    if (row > most) throw new Refusal('faults:offset-unknown', { toolOffset: row, most });
    if (Math.max(Math.abs(2 * radius), Math.abs(length)) > MOST_WEAR + SAME_LENGTH)
      throw new Refusal('control:wear-too-large', {
        most: quoteLength(MOST_WEAR, machine.conditions.units),
      });
    changeOffset(machine, row, (offset) => ({
      ...offset,
      radiusWear: offset.radiusWear + radius,
      lengthWear: offset.lengthWear + length,
    }));
  },

  spindleKey(parts, { key }) {
    const { machine, panel, jobs } = parts;
    if (key === 'faster' || key === 'slower') {
      panel.stepSpindleOverride(key === 'faster' ? 1 : -1, machine.setup.parameters.spindle);
      return;
    }
    const { status, modes } = machine;
    if (jobs.state === 'running') throw new Refusal('control:running');
    if (key !== 'stop') {
      requireNoAlarm(parts);
      if (status.spindles[modes.spindle].speed === 0) throw new Refusal('control:no-spindle-speed');
    }
    status.spindles = withChange(
      status.spindles,
      modes.spindle,
      turning(key === 'stop' ? 'stopped' : key),
    );
  },
} satisfies Partial<Handlers>;

function changeOffset(
  machine: SimulatedMachine,
  row: number,
  change: (offset: ToolOffset) => ToolOffset,
): void {
  const { setup } = machine;
  const value = change(rowOf(setup.tables, 'toolOffsets', row));
  machine.changeSetup({
    ...setup,
    tables: withEntry(setup.tables, { table: 'toolOffsets', row, value }),
  });
}

function requireManual(parts: ControlParts): void {
  requireNoAlarm(parts);
  requireTablesFree(parts);
}
