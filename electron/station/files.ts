import { readFileSync, statSync } from 'node:fs';
import { isTapeFiller, ProgramText } from '#core/program/program-text';
import type { KeyIn } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';

const MAX_FILE_MEGABYTES = 500;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1_000_000;

/** Bytes looked at to tell text from anything else. */
const SAMPLE_SIZE = 4096;
/** Compressed data is about 7 % control codes. Text has next to none. */
const MOST_CONTROL_CODES = 0.02;

const CAUSES: Readonly<Record<string, KeyIn<'station'>>> = {
  ENOENT: 'file.missing',
  ENOTDIR: 'file.missing',
  EISDIR: 'file.isFolder',
  EACCES: 'file.noPermission',
  EPERM: 'file.noPermission',
  EROFS: 'file.noPermission',
  ENOSPC: 'file.diskFull',
  EDQUOT: 'file.diskFull',
};

/** The system's name for a failure, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

export function errorDetail(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Turns a failure of the file system into words that name the file and the cause. */
export function fileRefusal(file: string, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const cause = CAUSES[errorCode(error) ?? ''] ?? 'file.failed';
  return new Refusal(`station:${cause}`, { file, detail: errorDetail(error) });
}

export function readUserFile(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Refusal('station:file.isFolder', { file: path });
    // A device would be read for ever.
    if (stats.isCharacterDevice()) throw new Refusal('station:file.isDevice', { file: path });
    requireReadableSize(path, stats.size);
    return readFileSync(path);
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

export function requireReadableSize(file: string, size: number): void {
  if (size > MAX_FILE_BYTES) {
    throw new Refusal('station:file.tooLarge', { file, limit: MAX_FILE_MEGABYTES });
  }
}

/** Reads a file's bytes as a program, refusing pictures, archives, PDFs and the like. */
export function asProgram(file: string, bytes: Uint8Array): ProgramText {
  const program = new ProgramText(file, bytes);
  const sample = program.bytes.subarray(0, SAMPLE_SIZE);
  const controlCodes = sample.filter(isForeignControlCode).length;
  // A PDF opens with what looks like a program's header, and may be plain text throughout.
  const isPdf = /^%PDF-\d\.\d/.test(program.slice(0, 8));
  if (isPdf || controlCodes > 1 + sample.length * MOST_CONTROL_CODES) {
    throw new Refusal('station:file.notText', { file });
  }
  return program;
}

function isForeignControlCode(byte: number): boolean {
  const isWhiteSpace = byte >= 0x09 && byte <= 0x0d;
  return byte < 0x20 && !isWhiteSpace && !isTapeFiller(byte);
}
