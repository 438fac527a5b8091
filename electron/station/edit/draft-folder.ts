import { mkdirSync, renameSync } from 'node:fs';
import { appendFile, readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { programFileName } from '#core/program/library';
import { errorCode, fileRefusal } from '../files';
import { writeWholeNow } from '../storage/replace-file';
import { isSettled, JOURNAL_HEAD } from './journal';

const JOURNAL_NAME = /^\d{6}\.PIM\.journal$/;

/** A draft is two files: a copy of the program as it was opened, and a journal of edits to that. */
export interface DraftFiles {
  readonly number: number;
  readonly base: string;
  readonly journal: string;
}

export function draftFiles(folder: string, number: number): DraftFiles {
  const stem = join(folder, programFileName(number));
  return { number, base: `${stem}.base`, journal: `${stem}.journal` };
}

/** The old journal goes first, so that its edits can never meet the new base. */
export function beginDraft({ base, journal }: DraftFiles, program: Uint8Array): void {
  try {
    mkdirSync(dirname(base), { recursive: true });
  } catch (error) {
    throw fileRefusal(dirname(base), error);
  }
  writeWholeNow(journal, JOURNAL_HEAD);
  writeWholeNow(base, program);
}

export async function addToDraft({ journal }: DraftFiles, line: Uint8Array): Promise<void> {
  try {
    await appendFile(journal, line, { flush: true });
  } catch (error) {
    throw fileRefusal(journal, error);
  }
}

export async function removeDraft({ base, journal }: DraftFiles): Promise<void> {
  await rm(journal, { force: true });
  await rm(base, { force: true });
}

/** Renames both files, so that neither is used or overwritten. Gives the journal's new path. */
export function setDraftAside({ base, journal }: DraftFiles): string {
  const suffix = `.damaged-${new Date().toISOString().replaceAll(':', '-')}`;
  for (const path of [base, journal]) {
    try {
      renameSync(path, path + suffix);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw fileRefusal(path, error);
    }
  }
  return journal + suffix;
}

/** Clears away the drafts that hold nothing new, and gives the programs of the others. */
export async function sweepDrafts(folder: string): Promise<number[]> {
  const unsaved: number[] = [];
  try {
    for (const name of (await readdir(folder)).filter((name) => JOURNAL_NAME.test(name))) {
      const files = draftFiles(folder, parseInt(name, 10));
      if (isSettled(await readFile(files.journal))) await removeDraft(files);
      else unsaved.push(files.number);
    }
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw fileRefusal(folder, error);
  }
  return unsaved;
}
