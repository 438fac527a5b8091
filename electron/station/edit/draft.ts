import { createHash } from 'node:crypto';
import { existsSync, truncateSync } from 'node:fs';
import type { DraftState } from '#core/control/protocol/edit-protocol';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { EditedFile } from '#core/program/edited-file';
import { programFileName } from '#core/program/library';
import { asProgram, readUserFile } from '../files';
import type { ProgramFolder } from '../storage/program-folder';
import { beginDraft, type DraftFiles, setDraftAside } from './draft-folder';
import { isSettled, replay, withoutTornLine } from './journal';

// All of this reads whole programs, and so is for workers.

export interface Draft {
  readonly file: EditedFile;
  /** The digest that the stored program has, unless someone else has changed it. */
  readonly expected: string;
}

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

function journalOf({ journal }: DraftFiles): Buffer {
  return Buffer.from(readUserFile(journal));
}

export function readDraft(files: DraftFiles): Draft {
  const base = readUserFile(files.base);
  const file = new EditedFile(base);
  let expected = digestOf(base);
  replay(files.journal, journalOf(files), (entry) => {
    if ('stored' in entry) expected = entry.stored;
    else file.apply(entry);
  });
  return { file, expected };
}

export function isChangedOutside(
  expected: string,
  number: number,
  programs: ProgramFolder,
): boolean {
  return !programs.has(number) || digestOf(programs.read(number)) !== expected;
}

/** Takes up the draft that an earlier session left, or else begins one. */
export function openDraft(
  files: DraftFiles,
  programs: ProgramFolder,
): Draft & { state: DraftState; news: Message[] } {
  const { number } = files;
  const stored = programs.read(number);
  asProgram(programFileName(number), stored);
  const news: Message[] = [];
  const left = leftDraft(files, news);
  // A crash may have come between storing the program and saying so in the journal.
  if (left && Buffer.compare(left.file.toFile().bytes, stored) !== 0) {
    const state = isChangedOutside(left.expected, number, programs) ? 'conflict' : 'recovered';
    return { ...left, state, news };
  }
  beginDraft(files, stored);
  return { file: new EditedFile(stored), expected: digestOf(stored), state: 'fresh', news };
}

function leftDraft(files: DraftFiles, news: Message[]): Draft | undefined {
  if (!existsSync(files.journal)) return undefined;
  const journal = journalOf(files);
  if (isSettled(journal)) return undefined;
  try {
    const draft = readDraft(files);
    truncateSync(files.journal, withoutTornLine(journal).length);
    return draft;
  } catch (error) {
    if (!(error instanceof Refusal) || error.reason.key === 'edit:draft.newer') throw error;
    news.push(error.reason, { key: 'edit:draft.setAside', values: { kept: setDraftAside(files) } });
    return undefined;
  }
}
