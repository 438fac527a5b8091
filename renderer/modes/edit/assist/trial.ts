import { fagor } from '#core/dialects/fagor/fagor';
import { blankDraft, blockOf, type Draft, valueOf } from '#core/dialects/fagor/help/draft';
import { blankMachine, type Machine } from '#core/machine/machine';
import { blankRow, withEntry } from '#core/machine/tables';
import type { Diagnostic } from '#core/program/diagnostic';
import { libraryOf } from '#core/program/library';
import { ProgramMemory } from '#core/program/program-memory';
import { ProgramText } from '#core/program/program-text';
import { Run } from '#core/simulation/run';
import { coldStart } from '#core/simulation/simulate';
import { SimulatedMachine } from '#core/simulation/simulated-machine';

/** A cycle is worked out whole before its first step, and a pattern is checked before its first. */
const ENOUGH_STEPS = 50;

export interface Trial {
  /** The block that was run. The fault's column is counted in it. */
  readonly block: string;
  readonly fault: Diagnostic | undefined;
}

/**
 * Runs a draft's own parameters, which must all be numbers, in the kindest surroundings: no travel
 * limits, the tool that fits best, and a start on the reference plane.
 */
export function runTrial(draft: Draft, dimensioning: string): Trial {
  const { form } = draft;
  const own = form.fields.filter(({ place }) => place === 'parameter');
  const values = Object.fromEntries(own.map((field) => [field.id, valueOf(draft, field)]));
  const block = blockOf({ ...blankDraft(form), values });
  const given = (id: string): number => Number(valueOf(draft, { id }));
  const radius = form.toolRadius?.((letter) => Math.abs(given(letter))) ?? 0;

  // Without a Z the tool's own height is the reference plane, and any but the bottom's will do.
  const height = valueOf(draft, { id: 'Z' }) || (given('I') === 0 ? '1' : '0');
  const approach = form.syntax.afterPoint ? `G0 Z${height}` : 'G81 I-1';
  const source = ['D1', `G90 ${approach} F100 S100`, `G${dimensioning}`, block].join('\n');
  return { block, fault: firstFault(source, machineWithTool(radius > 0 ? radius : 0.001)) };
}

function machineWithTool(radius: number): Machine {
  const { parameters, tables } = blankMachine(['X', 'Y', 'Z']);
  const value = { ...blankRow('toolOffsets', 1), radius };
  return { parameters, tables: withEntry(tables, { table: 'toolOffsets', row: 1, value }) };
}

function firstFault(source: string, setup: Machine): Diagnostic | undefined {
  const start = coldStart(setup);
  const run = new Run(fagor, new ProgramText('', source), {
    machine: new SimulatedMachine(start, new ProgramMemory(libraryOf([]))),
    panel: () => start.panel,
    now: () => new Date(),
    loops: { backwardJumps: 0, actions: Infinity },
  });
  for (let steps = 0; steps < ENOUGH_STEPS; steps++) if (!run.next()) break;
  return run.fault;
}
