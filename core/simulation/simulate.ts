import type { Dialect, RunStart } from '#core/dialects/dialect';
import { initialModes } from '#core/dialects/fagor/modes';
import { positionOf } from '#core/geometry/axes';
import { NOTHING_RETAINED, SPINDLE_AT_REST } from '#core/machine/conditions';
import { axisParameters, type Machine } from '#core/machine/machine';
import { TimeEstimate } from '#core/motion/estimate';
import type { Step } from '#core/path/actions';
import type { Diagnostic } from '#core/program/diagnostic';
import type { ProgramLibrary } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import { Run } from './run';

export interface Simulation {
  readonly dialect: Dialect;
  readonly program: ProgramText;
  readonly start: RunStart;
  readonly programs: ProgramLibrary;
}

export interface Outcome {
  readonly blocks: number;
  readonly seconds: number;
  /** Warnings and notes in the order met, each once, and last the error that ended the run. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A machine just switched on, standing at its home position. */
export function coldStart(machine: Machine): RunStart {
  const position = positionOf((axis) => axisParameters(machine.parameters, axis).home);
  return {
    machine,
    conditions: initialModes(machine, NOTHING_RETAINED),
    spindle: SPINDLE_AT_REST,
    position,
    programmed: position,
    skipSwitches: 0,
  };
}

/** Runs a program at full speed, passing its stops, and shows each step to `observe`. */
export function simulate(
  { dialect, program, start, programs }: Simulation,
  observe: (step: Step) => void,
): Outcome {
  const run = new Run(dialect, program, start, {
    programs,
    skipSwitches: () => start.skipSwitches,
  });
  const time = new TimeEstimate(start.machine.parameters);
  const found = new Map<string, Diagnostic>();
  for (let step = run.next(); step; step = run.next()) {
    time.add(step);
    observe(step);
    if (step.kind === 'warning') {
      const diagnostic = run.diagnosticOf(step);
      found.set(`${diagnostic.file}:${diagnostic.line}:${diagnostic.code}`, diagnostic);
    }
  }
  const diagnostics = [...found.values(), ...(run.fault ? [run.fault] : [])];
  return { blocks: run.blocks, seconds: time.settle(), diagnostics };
}
