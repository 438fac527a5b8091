import { AXIS } from '#core/geometry/axes';
import { Refusal } from '#core/messages/refusal';
import { BlockRefusal } from '#core/program/block-refusal';
import { ProgramFault } from '#core/program/fault';
import type { ControlParts } from '../parts';
import type { Interruption } from '../run/interruption';
import type { Manoeuvre } from '../run/manoeuvre';
import { chosenWayBack, displacedAxes, safeWayBack } from '../run/way-back';
import { type Handlers, requireFree, requireNoAlarm } from './handlers';

/** The keys that take the machine from an interrupted program, and give it back. */
export const INSPECTION_HANDLERS = {
  inspect: beginInspection,

  reposition(parts, { groups }) {
    const { machine } = parts;
    const { homeward } = settledInterruption(parts);
    const axes = groups.map((names) => names.map((name) => AXIS[name]));
    goBack(parts, () =>
      axes.length > 0 ? chosenWayBack(machine, homeward, axes) : safeWayBack(machine, homeward),
    );
  },

  runPendingFunctions(parts) {
    const { homeward } = settledInterruption(parts);
    goBack(parts, () => chosenWayBack(parts.machine, homeward, []));
  },

  retractCycle(parts) {
    const { jobs } = parts;
    const { program } = jobs;
    requireNoAlarm(parts);
    if (!program) throw new Refusal('control:nothing-to-retract');
    jobs.startManoeuvre(withinLimits(() => program.retract()));
  },

  skipCycle({ jobs: { program, isInspecting } }) {
    const interruption = isInspecting ? program?.interruption : undefined;
    if (interruption?.cause !== 'retraction') throw new Refusal('control:retract-first');
    if (!program?.subject.isRepeatable) throw new Refusal('control:line-cannot-amend');
    interruption.setCycle('skip');
  },
} satisfies Partial<Handlers>;

export function beginInspection(parts: ControlParts): void {
  const { jobs } = parts;
  requireNoAlarm(parts);
  if (!jobs.program) throw new Refusal('control:nothing-to-inspect');
  if (jobs.state === 'running') throw new Refusal('control:running');
  if (jobs.execution?.isAtRest === false) throw new Refusal('control:still-moving');
  jobs.program.interrupt();
  jobs.dropErrand();
}

/** CYCLE START moves no axis back by itself, except down the hole that the tool was taken out of. */
export function resumeInterrupted(parts: ControlParts): void {
  const { machine, jobs } = parts;
  const { homeward, cause } = settledInterruption(parts);
  const { point, changesTool } = homeward;
  const displaced = displacedAxes(machine, point).filter(
    (axis) => cause !== 'retraction' || axis !== point.conditions.toolAxis,
  );
  if (displaced.length > 0 || changesTool) throw new Refusal('control:reposition-first');
  goBack(
    parts,
    () => safeWayBack(machine, homeward),
    () => jobs.resume(),
  );
}

function settledInterruption(parts: ControlParts): Interruption {
  const interruption = parts.jobs.program?.interruption;
  if (!interruption) throw new Refusal('control:nothing-to-inspect');
  requireFree(parts);
  if (interruption.isWorking) throw new Refusal('control:taking-in');
  if (interruption.trouble) throw new BlockRefusal(interruption.trouble);
  return interruption;
}

function goBack({ jobs }: ControlParts, plan: () => Manoeuvre, then?: () => void): void {
  jobs.startManoeuvre(withinLimits(plan), () => {
    jobs.program?.interruption?.functionsDone();
    then?.();
  });
}

function withinLimits(plan: () => Manoeuvre): Manoeuvre {
  try {
    return plan();
  } catch (error) {
    if (!(error instanceof ProgramFault)) throw error;
    throw new Refusal(`faults:${error.finding.name}`, error.finding.values);
  }
}
