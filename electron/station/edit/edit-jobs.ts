import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DraftState, Utf8Text } from '#core/control/protocol/edit-protocol';
import type { Renumbering } from '#core/dialects/editing-language';
import { fagorEditing as language } from '#core/dialects/fagor/editing/fagor-editing';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { decodeText, encodeText } from '#core/program/decode';
import { EditedFile, USUAL_LINE_END } from '#core/program/edited-file';
import { programFileName } from '#core/program/library';
import type { RunStart } from '#core/simulation/simulate';
import type { Toolpath } from '#core/simulation/toolpath';
import { asProgram } from '../files';
import type { ProgramFolder } from '../storage/program-folder';
import {
  EARLIER_VERSIONS,
  replaceFile,
  underFreeName,
  writeWholeNow,
} from '../storage/replace-file';
import { digestOf, isChangedOutside, openDraft, readDraft } from './draft';
import type { DraftFiles } from './draft-folder';
import { review } from './review';

interface News {
  readonly news: Message[];
}

export interface EditJobs {
  openDraft: {
    input: DraftFiles;
    output: Utf8Text & News & { state: DraftState; expected: string };
  };
  storeDraft: {
    input: DraftFiles & { overrules: boolean; keepsEarlier: boolean };
    output: News & { digest: string };
  };
  /** Writes the draft's text among the earlier versions. */
  shelveDraft: { input: DraftFiles; output: { path: string } };
  compareStored: {
    input: { number: number; expected: string };
    output: { isChangedOutside: boolean };
  };
  reviewDraft: { input: DraftFiles & { start: RunStart }; output: Toolpath };
  renumberDraft: { input: DraftFiles & Renumbering; output: Utf8Text };
  readBlocks: { input: { number: number }; output: Utf8Text };
  copyBlocks: { input: { number: number; blocks: Uint8Array; appends: boolean }; output: News };
}

type Workshop = {
  [Name in keyof EditJobs]: (
    input: EditJobs[Name]['input'],
    programs: ProgramFolder,
  ) => EditJobs[Name]['output'];
};

export const EDIT_JOBS: Workshop = {
  openDraft(files, programs) {
    const { file, ...rest } = openDraft(files, programs);
    return { ...asText(file.textLines()), ...rest };
  },

  storeDraft({ overrules, keepsEarlier, ...files }, programs) {
    const { number } = files;
    const draft = readDraft(files);
    const isChanged = isChangedOutside(draft.expected, number, programs);
    if (isChanged && !overrules) throw new Refusal('edit:store.changedOutside', { number });
    const { bytes, isRecoded } = draft.file.toFile();
    const news = recodingNews(isRecoded, number);
    if (isChanged || keepsEarlier) {
      const kept = replaceFile(programs.pathOf(number), bytes);
      if (kept && isChanged) news.push({ key: 'edit:store.otherKept', values: { kept } });
    } else writeWholeNow(programs.pathOf(number), bytes);
    return { digest: digestOf(bytes), news };
  },

  shelveDraft(files, programs) {
    const { bytes } = readDraft(files).file.toFile();
    const folder = join(programs.path, EARLIER_VERSIONS);
    const write = (path: string): void => writeFileSync(path, bytes, { flag: 'wx' });
    return { path: underFreeName(folder, programFileName(files.number), write) };
  },

  compareStored: ({ number, expected }, programs) => ({
    isChangedOutside: isChangedOutside(expected, number, programs),
  }),

  reviewDraft: ({ start, ...files }, programs) =>
    review(readDraft(files).file.toFile().bytes, start, { number: files.number, programs }),

  renumberDraft(order, programs) {
    const lines = readDraft(order).file.textLines();
    return asText(language.renumber(lines, order, { number: order.number, programs }));
  },

  readBlocks({ number }, programs) {
    const { lines, from, to } = blocksOf(number, programs.read(number));
    return asText(lines.slice(from, to));
  },

  copyBlocks({ number, blocks, appends }, programs) {
    const before = programs.has(number) ? programs.read(number) : newProgram('');
    const { file, from, to } = blocksOf(number, before);
    const at = appends ? to : from;
    file.apply([[at, to - at, decodeText(blocks).split(/\r\n?|\n/)]]);
    const { bytes, isRecoded } = file.toFile();
    replaceFile(programs.pathOf(number), bytes);
    return { news: recodingNews(isRecoded, number) };
  },
};

export function newProgram(comment: string): Uint8Array {
  return encodeText(language.headerFor(comment) + USUAL_LINE_END);
}

function asText(lines: readonly string[]): Utf8Text {
  return { text: encodeText(lines.join('\n')) };
}

function blocksOf(
  number: number,
  bytes: Uint8Array,
): { file: EditedFile; lines: string[]; from: number; to: number } {
  asProgram(programFileName(number), bytes);
  const file = new EditedFile(bytes);
  const lines = file.textLines();
  return { file, lines, ...language.bodyOf(lines.length, (index) => lines[index] ?? '') };
}

function recodingNews(isRecoded: boolean, number: number): Message[] {
  return isRecoded ? [{ key: 'edit:store.recoded', values: { number } }] : [];
}
