import type { Spindles } from '#core/machine/spindles';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import { Execution, type Handover } from './execution';
import type { ProgramRun } from './program-run';
import type { Search } from './search';
import type { ReturnPoint } from './way-back';

/** A run that stands still, and how the machine must stand for it to go on. */
export interface Standing {
  readonly subject: ProgramRun;
  readonly execution: Execution;
  readonly point: ReturnPoint;
  readonly spindles: Spindles;
  readonly isCoolantOn: boolean;
}

/** `model` stands as the run would have the machine stand. */
export function standingOf(
  subject: ProgramRun,
  execution: Execution,
  model: SimulatedMachine,
): Standing {
  const { position, conditions, status } = model;
  const up = execution.step?.source.cycle?.up ?? 1;
  const point = { position, conditions, clearances: execution.tracker.clearances, up };
  return {
    subject,
    execution,
    point,
    spindles: execution.tracker.spindles,
    isCoolantOn: status.isCoolantOn,
  };
}

/** Takes a run over from the copy of the machine on which it was searched. */
export function standingAfter(
  { subject }: Search,
  handover: Handover,
  machine: SimulatedMachine,
): Standing {
  const model = subject.machine;
  subject.machine = machine;
  return standingOf(subject, new Execution(subject.run, machine, handover), model);
}
