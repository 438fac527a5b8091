import type { ControlParts } from '../parts';
import { requireValueFits, resourcesFrom, withBit } from '#core/machine/plc-resources';
import type { Handlers } from './handlers';

/** The operator stands in for the PLC program, at any time: a run may be waiting for just this. */
export const PLC_HANDLERS = {
  setPlcValue(parts, { name, value, count }) {
    const resources = resourcesFrom(name, count);
    requireValueFits(name, value);
    change(parts, resources, () => value);
  },

  setPlcBit(parts, { name, bit, value }) {
    change(parts, resourcesFrom(name), (word) => withBit(name, word, bit, value));
  },
} satisfies Partial<Handlers>;

/** A simulation or a search runs on a copy of the machine, and may be waiting too. */
function change(
  { machine, jobs }: ControlParts,
  resources: readonly string[],
  newValue: (old: number) => number,
): void {
  for (const { status } of new Set([machine, jobs.shownMachine])) {
    for (const name of resources) status.registers[name] = newValue(status.registers[name] ?? 0);
  }
}
