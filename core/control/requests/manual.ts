import { AXIS } from '#core/geometry/axes';
import { unitOn } from '#core/geometry/units';
import { presetZero } from '#core/machine/conditions';
import { turning, withChange } from '#core/machine/spindles';
import { Refusal } from '#core/messages/refusal';
import { ProgramText } from '#core/program/program-text';
import type { ControlParts } from '../parts';
import { type Handlers, presentAxis, requireNoAlarm, requireNoJob, requireReady } from './handlers';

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
    parts.jobs.start('homing', new ProgramText('JOG', blocks));
  },

  preset(parts, { axis: name, value }) {
    requireReady(parts);
    const { machine, jog } = parts;
    const axis = presentAxis(parts, name);
    const coordinates = new Map([[axis, value * unitOn(axis, jog.units)]]);
    machine.choosePartZero(presetZero(machine.conditions, machine.position, coordinates));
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

function requireManual(parts: ControlParts): void {
  requireNoAlarm(parts);
  requireNoJob(parts);
}
