import { Refusal } from '#core/messages/refusal';
import { controlError } from '#core/program/diagnostic';
import { readHeader } from '#core/program/header';
import { programFileName } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import type { ControlParts } from '../parts';
import type { ChosenBlock } from '../protocol/snapshot';
import type { BreakOff } from '../run/break-off';
import type { SearchOrder } from '../run/program-job';
import type { Arrival } from '../run/tracker';
import { type Handlers, requireFree, requireNoAlarm, requireNoJob, requireReady } from './handlers';
import { beginInspection, resumeInterrupted } from './inspection';

const EMERGENCY = controlError('control:emergency', '2000');

/** The keys that start, stop and abandon programs and MDI blocks. */
export const RUN_HANDLERS = {
  selectProgram(parts, { number, simulation }) {
    const { panel, jobs, machine } = parts;
    if (number === panel.selectedProgram && simulation === panel.simulation) return;
    requireNoJob(parts);
    openExecutable(parts, number);
    jobs.forgetProgress();
    panel.simulation = simulation;
    if (number === panel.selectedProgram) return;
    panel.selectedProgram = number;
    panel.isFirstRun = true;
    panel.firstLine = panel.stopCondition = panel.interruptedAt = null;
    machine.status.partCount = 0;
  },

  cycleStart(parts, { simulation }) {
    const { jobs, panel } = parts;
    requireNoAlarm(parts);
    if (jobs.isInspecting) resumeInterrupted(parts);
    else if (jobs.state === 'held') jobs.resume();
    if (jobs.kind) return;
    const program = openSelected(parts);
    panel.simulation = simulation;
    jobs.startProgram(program, { simulation });
  },

  setFirstBlock(parts, { line }) {
    requireNoJob(parts);
    parts.panel.firstLine = line;
  },

  setStopCondition({ jobs }, { block }) {
    if (jobs.isBusy) throw new Refusal('control:running');
    jobs.stopAfter(block && arrivalAt(block));
  },

  searchBlock(parts, { block, carriesOutFunctions }) {
    const { jobs, panel } = parts;
    const program = openSelected(parts);
    const search = { ...searchFor(block, panel.interruptedAt), carriesOutFunctions };
    panel.simulation = undefined;
    jobs.startProgram(program, { search });
  },

  cycleStop({ jobs, jog }) {
    jobs.hold();
    jog.stop();
  },

  reset,

  restart(parts) {
    reset(parts);
    parts.machine.restart();
    parts.panel.isFirstRun = true;
    parts.jobs.forgetProgress();
  },

  emergencyStop({ panel, jobs, jog, machine }, { pressed }) {
    panel.isEmergencyPressed = pressed;
    if (!pressed) return;
    jobs.raise(EMERGENCY);
    jog.halt();
    machine.stopEverything();
    jobs.shownMachine.stopEverything();
  },

  // The abandoned program's modes go too, or the next start would run under its G91 or G41.
  dismissAlarm(parts) {
    if (parts.jobs.alarm) reset(parts);
  },

  noteKey({ machine }, { code }) {
    machine.status.registers.KEY = code;
  },

  runBlock(parts, { text }) {
    if (/[\r\n]/.test(text)) throw new Refusal('control:one-block-only');
    if (text.trim() === '') throw new Refusal('control:no-block');
    if (parts.jobs.program) beginInspection(parts);
    requireFree(parts);
    parts.jobs.startBlocks('mdi', new ProgramText('MDI', text));
    parts.panel.rememberBlock(text.trim());
  },
} satisfies Partial<Handlers>;

function reset({ panel, jobs, jog, machine }: ControlParts): void {
  if (panel.isEmergencyPressed) throw new Refusal('control:emergency-pressed');
  if (jobs.state === 'running') throw new Refusal('control:running');
  if (jobs.program) jobs.movesDone = 0;
  jobs.abandon();
  jog.stop();
  machine.reset();
}

function arrivalAt({ program, line, pass }: ChosenBlock): Arrival {
  return { file: programFileName(program), line, pass };
}

function searchFor(
  block: ChosenBlock | 'interruption',
  breakOff: BreakOff | null,
): Pick<SearchOrder, 'goal' | 'outset'> {
  if (block !== 'interruption') return { goal: { kind: 'block', arrival: arrivalAt(block) } };
  if (!breakOff) throw new Refusal('control:no-interruption');
  return { goal: { kind: 'part', waypoint: breakOff }, outset: breakOff.outset };
}

function openSelected(parts: ControlParts): ProgramText {
  const { selectedProgram } = parts.panel;
  requireReady(parts);
  if (selectedProgram === null) throw new Refusal('control:no-program-selected');
  return openExecutable(parts, selectedProgram);
}

function openExecutable({ machine }: ControlParts, number: number): ProgramText {
  const program = machine.programs.open(number);
  const file = programFileName(number);
  if (!program) throw new Refusal('control:no-such-program', { file });
  if (!readHeader(program).attributes.includes('X')) {
    throw new Refusal('control:not-executable', { file });
  }
  return program;
}
