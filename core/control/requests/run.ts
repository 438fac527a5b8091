import { Refusal } from '#core/messages/refusal';
import type { Diagnostic } from '#core/program/diagnostic';
import { readHeader } from '#core/program/header';
import { programFileName } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import type { ControlParts } from '../parts';
import { type Handlers, requireNoAlarm, requireNoJob, requireReady } from './handlers';

const EMERGENCY: Diagnostic = {
  severity: 'error',
  code: '2000',
  file: '',
  line: 0,
  column: 0,
  message: { key: 'control:emergency' },
};

/** The keys that start, stop and abandon programs and MDI blocks. */
export const RUN_HANDLERS = {
  selectProgram(parts, { number }) {
    if (number === parts.panel.selectedProgram) return;
    requireNoJob(parts);
    openExecutable(parts, number);
    parts.panel.selectedProgram = number;
    parts.panel.isFirstRun = true;
    parts.jobs.forgetProgress();
  },

  cycleStart(parts) {
    const { jobs, panel } = parts;
    requireNoAlarm(parts);
    if (jobs.state === 'held') jobs.resume();
    if (jobs.job) return;
    requireReady(parts);
    if (panel.selectedProgram === null) throw new Refusal('control:no-program-selected');
    jobs.start('program', openExecutable(parts, panel.selectedProgram));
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
    const block = new ProgramText('MDI', text);
    if (parts.jobs.state === 'held' && parts.jobs.job?.kind === 'program') {
      parts.jobs.interject(block);
    } else {
      requireReady(parts);
      parts.jobs.start('mdi', block);
    }
    parts.panel.rememberBlock(text.trim());
  },
} satisfies Partial<Handlers>;

function reset({ panel, jobs, jog, machine }: ControlParts): void {
  if (panel.isEmergencyPressed) throw new Refusal('control:emergency-pressed');
  if (jobs.state === 'running') throw new Refusal('control:running');
  if (jobs.job?.kind === 'program') jobs.movesDone = 0;
  jobs.abandon();
  jog.stop();
  machine.reset();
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
