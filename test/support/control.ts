import { Control } from '#core/control/control';
import { BLANK_MEMORY } from '#core/control/memory';
import { SELECTOR_POSITIONS } from '#core/control/selector';
import { libraryOf, programFileName } from '#core/program/library';
import { machineWith, programOf, round } from './programs';

/** A control with program 1 selected, and short ways to work it. */
export function controlWith(source = 'M30', { others = {}, memory = {}, ...setup } = {}) {
  const programs = Object.entries({ 1: source, ...others }).map(([number, text]) =>
    programOf(text, programFileName(Number(number))),
  );
  const control = new Control(
    { machine: machineWith(setup), memory: { ...BLANK_MEMORY, selectedProgram: 1, ...memory } },
    libraryOf(programs),
  );
  const panel = {
    control,
    press: (type, fields = {}) => control.handle({ type, ...fields }),
    /** The key of the refusal that a request meets. */
    refusalOf(type, fields) {
      try {
        panel.press(type, fields);
      } catch (error) {
        return error.reason.key;
      }
    },
    select: (kind, value) =>
      panel.press('turnSelector', {
        position: SELECTOR_POSITIONS.findIndex((at) => at.kind === kind && at.value === value),
      }),
    wait(seconds, everyTick = () => {}) {
      for (let tick = 0; tick < Math.round(seconds * 100); tick++) {
        everyTick();
        control.advance(0.01);
      }
    },
    settle() {
      for (let ticks = 0; control.busy; ticks++) {
        if (ticks > 100_000) throw new Error('the control never came to rest');
        control.advance(0.05);
      }
    },
    start() {
      panel.press('cycleStart');
      panel.settle();
    },
    mdi(text) {
      panel.press('runBlock', { text });
      panel.settle();
    },
    get shows() {
      return control.snapshot();
    },
    readout: (field) => control.snapshot().axes.map((axis) => round(axis[field])),
  };
  return panel;
}
