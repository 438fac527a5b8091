import { closeSync, lstatSync, openSync, readdirSync, readSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { ProgramEntry } from '#core/control/protocol/station-protocol';
import { Refusal } from '#core/messages/refusal';
import { type Header, readHeader } from '#core/program/header';
import { type ProgramLibrary, programFileName } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import { fileRefusal, readUserFile } from '../files';

const PROGRAM_FILE = /^\d{6}\.PIM$/i;

/** Room for a tape leader, some lines of comment and the header, even in UTF-16. */
export const HEADER_BYTES = 16_384;

/** What has been read of a file, valid while its stamp stays the same. */
interface Known {
  readonly stamp: string;
  header?: Header;
  /** Weak, so that programs once opened do not fill the memory. */
  text?: WeakRef<ProgramText>;
}

/**
 * The control's program memory: a folder of NNNNNN.PIM files that users may change at any time.
 * Programs are reached by number alone and links are not followed, so no name leads outside it.
 */
export class ProgramFolder implements ProgramLibrary {
  /** Whether a run needs a program as it is. Whoever knows the control fills this in. */
  isInUse: (number: number) => boolean = () => false;

  private fileNames = new Map<number, string>();
  private readonly known = new Map<number, Known>();

  constructor(readonly path: string) {
    this.rescan();
  }

  /** Looks again at which files there are. */
  rescan(): void {
    try {
      const names = readdirSync(this.path, { withFileTypes: true })
        .filter((entry) => entry.isFile() && PROGRAM_FILE.test(entry.name))
        .map(({ name }) => name);
      // Of names that differ only in case, the one in capitals comes last, and counts.
      names.sort().reverse();
      this.fileNames = new Map(names.map((name) => [parseInt(name, 10), name]));
    } catch (error) {
      throw fileRefusal(this.path, error);
    }
  }

  numbers(): readonly number[] {
    return [...this.fileNames.keys()].sort((a, b) => a - b);
  }

  has(number: number): boolean {
    return this.fileNames.has(number);
  }

  open(number: number): ProgramText | undefined {
    const { known } = this.inspect(number) ?? {};
    if (!known) return undefined;
    const text = known.text?.deref() ?? new ProgramText(programFileName(number), this.read(number));
    known.text = new WeakRef(text);
    return text;
  }

  require(number: number): ProgramText {
    const text = this.open(number);
    if (!text) throw new Refusal('station:program.missing', { number });
    return text;
  }

  /** The file exactly as it is stored. */
  read(number: number): Uint8Array {
    if (!this.inspect(number)) throw new Refusal('station:program.missing', { number });
    return readUserFile(this.pathOf(number));
  }

  /** Reads only the beginnings of files, and only of those that have changed. */
  directory(): ProgramEntry[] {
    return this.numbers().flatMap((number) => this.entry(number) ?? []);
  }

  entry(number: number): ProgramEntry | undefined {
    const { stats, known } = this.inspect(number) ?? {};
    if (!stats || !known) return undefined;
    known.header ??= headerOfFile(this.pathOf(number));
    return { ...known.header, number, size: stats.size, modified: stats.mtimeMs };
  }

  /** Differs after any change to the program's file. Undefined if there is none. */
  stampOf(number: number): string | undefined {
    return this.inspect(number)?.known.stamp;
  }

  pathOf(number: number): string {
    return join(this.path, this.fileNames.get(number) ?? programFileName(number));
  }

  private inspect(number: number): { stats: Stats; known: Known } | undefined {
    const stats = lstatSync(this.pathOf(number), { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    let known = this.known.get(number);
    if (known?.stamp !== stamp) this.known.set(number, (known = { stamp }));
    return { stats, known };
  }
}

export function headerOfFile(path: string): Header {
  return readHeader(new ProgramText('', beginningOf(path)));
}

/** A file that cannot be read is still listed. Opening it tells the user why it cannot. */
function beginningOf(path: string): Uint8Array {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const bytes = new Uint8Array(HEADER_BYTES);
    return bytes.subarray(0, readSync(file, bytes));
  } catch {
    return new Uint8Array();
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
