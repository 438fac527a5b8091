import { isDeepStrictEqual } from 'node:util';
import type { ErrorEntry } from '#core/control/protocol/service-protocol';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import type { Message } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import { programFileName } from '#core/program/library';
import type { StoredFile } from '../storage/stored-file';

const MOST_ENTRIES = 500;

/** Writes down each alarm. */
export class ErrorLog {
  private alarm: Diagnostic | null = null;

  constructor(private readonly file: StoredFile<readonly ErrorEntry[]>) {}

  /** Is shown every state of the control. An alarm that stays up is one entry. */
  watch(control: ControlSnapshot): void {
    const { alarm } = control;
    const isNew = alarm && !isDeepStrictEqual(alarm, this.alarm);
    this.alarm = alarm;
    if (!isNew) return;
    const { code, message, file, line } = alarm;
    // An emergency stop is no block's fault, but the operator needs to know where it fell.
    this.add({ ...placeOfRun(control), ...(line > 0 && { file, line }), code, message });
  }

  note(message: Message): void {
    this.add({ code: null, program: null, file: '', line: 0, message });
  }

  private add(entry: Omit<ErrorEntry, 'time'>): void {
    this.file.set([{ time: Date.now(), ...entry }, ...this.file.value].slice(0, MOST_ENTRIES));
  }
}

function placeOfRun(control: ControlSnapshot): Pick<ErrorEntry, 'program' | 'file' | 'line'> {
  const { job, selectedProgram, block } = control;
  if (job !== 'program' && !block) return { program: null, file: '', line: 0 };
  return {
    program: selectedProgram,
    file: block ? programFileName(block.program) : '',
    line: block?.line ?? 0,
  };
}
