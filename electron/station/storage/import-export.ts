import { rm, writeFile } from 'node:fs/promises';
import writeFileAtomic from 'write-file-atomic';
import { Refusal } from '#core/messages/refusal';
import { MAX_PROGRAM_NUMBER, programNumberIn } from '#core/program/library';
import { asProgram, errorCode, fileRefusal, requireReadableSize } from '../files';
import type { ProgramFolder } from './program-folder';

/**
 * Stores a file byte for byte, under the number in its name or else the next free one. Nothing is
 * overwritten, and a file that is already stored under its own number is not stored again.
 */
export async function importProgram(
  programs: ProgramFolder,
  fileName: string,
  bytes: Uint8Array,
): Promise<number> {
  requireReadableSize(fileName, bytes.length);
  asProgram(fileName, bytes);
  programs.rescan();
  const wanted = programNumberIn(fileName);
  const isStored = (number: number): boolean =>
    programs.has(number) && Buffer.compare(programs.read(number), bytes) === 0;
  if (wanted !== undefined && isStored(wanted)) return wanted;

  for (const number of numbersFrom(wanted ?? 1)) {
    if (!programs.has(number) && (await create(programs.pathOf(number), bytes))) return number;
  }
  throw new Refusal('station:program.noFreeNumber', { file: fileName });
}

/** Writes a whole file or nothing: half a program would pass for a whole one. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeFileAtomic(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

/** Makes a new file, or answers false when the name is taken. */
export async function create(path: string, bytes: Uint8Array): Promise<boolean> {
  try {
    // The atomic write ends in a rename, which would replace a file. So the name is claimed first.
    await writeFile(path, '', { flag: 'wx' });
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw fileRefusal(path, error);
  }
  try {
    await writeWhole(path, bytes);
    return true;
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}

function* numbersFrom(first: number): Generator<number> {
  for (let number = first; number <= MAX_PROGRAM_NUMBER; number++) yield number;
  for (let number = 1; number < first; number++) yield number;
}
