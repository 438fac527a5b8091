import {
  decodeText,
  decodeUtf8,
  encodeText,
  encodeWindows1252,
  fromByteText,
  joinBytes,
  toByteText,
} from './decode';
import { ProgramText } from './program-text';

/** From this line on, counted from 0, so many lines give way to these. */
export type Splice = readonly [at: number, removed: number, added: readonly string[]];

/** One change to a text. Its splices ascend, do not overlap, and all count the lines before it. */
export type Edit = readonly Splice[];

/** A line of the original by its index, or a new one. */
type Line = number | string;

/** As on the control, and as WinDNC writes it. */
export const USUAL_LINE_END = '\r\n';

/** Spreading more than this many arguments could overflow the stack. */
const MOST_SPLICED_IN_PLACE = 1000;

/**
 * A program's file under edit. Lines that no edit touches keep their very bytes, and so do the tape
 * leader and trailer. New lines take the file's encoding, and the line end of its first line.
 */
export class EditedFile {
  private readonly bytes: Uint8Array;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly isUtf8: boolean;
  /** Decoding a million lines one by one is slow, and in ASCII a byte's place is its character's. */
  private readonly ascii: string | undefined;
  private lines: Line[];

  constructor(private readonly file: Uint8Array) {
    this.bytes = toByteText(file);
    const whole = decodeUtf8(this.bytes);
    this.isUtf8 = whole !== undefined;
    this.ascii = whole?.length === this.bytes.length ? whole : undefined;
    const program = new ProgramText('', this.bytes);
    const leader = program.bytes.byteOffset - this.bytes.byteOffset;
    let at = 0;
    do {
      const end = program.lineEnd(at);
      this.starts.push(leader + at);
      this.ends.push(leader + end);
      at = program.nextLine(end);
    } while (at < program.bytes.length);
    this.lines = this.starts.map((_, index) => index);
  }

  /** Throws a RangeError for an edit that does not fit the text. */
  apply(edit: Edit): void {
    let end = 0;
    for (const [at, removed] of edit) {
      if (at < end || at + removed > this.lines.length) throw new RangeError(`line ${at + 1}`);
      end = at + removed;
    }
    const [only] = edit;
    if (only && edit.length === 1 && only[2].length <= MOST_SPLICED_IN_PLACE) {
      this.lines.splice(only[0], only[1], ...this.addedBy(only));
      return;
    }
    const lines: Line[] = [];
    const take = (more: readonly Line[]): void => more.forEach((line) => lines.push(line));
    let from = 0;
    for (const splice of edit) {
      take(this.lines.slice(from, splice[0]));
      take(this.addedBy(splice));
      from = splice[0] + splice[1];
    }
    take(this.lines.slice(from));
    this.lines = lines;
  }

  textLines(): string[] {
    return this.lines.map((line) => this.textOf(line));
  }

  /** `isRecoded` says that the file's code page lacked a character, so that it is now UTF-8. */
  toFile(): { bytes: Uint8Array; isRecoded: boolean } {
    const { lines, file } = this;
    if (this.isUtf8) {
      return { bytes: fromByteText(this.join(lines, encodeText), file), isRecoded: false };
    }
    const isRecoded = lines.some((line) => typeof line === 'string' && !encodeWindows1252(line));
    const bytes = isRecoded
      ? this.join(this.textLines(), encodeText)
      : this.join(lines, (text) => encodeWindows1252(text) ?? encodeText(text));
    return { bytes: fromByteText(bytes, file), isRecoded };
  }

  /** A line that is given its own text again counts as untouched. */
  private addedBy([at, removed, added]: Splice): Line[] {
    return added.map((text, index) => {
      const before = index < removed ? this.lines[at + index] : undefined;
      return before !== undefined && this.textOf(before) === text ? before : text;
    });
  }

  private textOf(line: Line): string {
    if (typeof line === 'string') return line;
    const [start, end] = [this.starts[line], this.ends[line]];
    return this.ascii?.slice(start, end) ?? decodeText(this.bytes.subarray(start, end));
  }

  private join(lines: readonly Line[], encode: (text: string) => Uint8Array): Uint8Array {
    const { bytes, starts, ends } = this;
    const lineEnd = this.lineEnd();
    const parts = [bytes.subarray(0, starts[0])];
    for (let at = 0; at < lines.length;) {
      const from = at;
      const first = lines[at++];
      if (from > 0) parts.push(encode(lineEnd));
      if (typeof first === 'number') {
        while (lines[at] === first + at - from) at++;
        parts.push(bytes.subarray(starts[first], ends[first + at - from - 1]));
      } else {
        while (typeof lines[at] === 'string') at++;
        parts.push(encode(lines.slice(from, at).join(lineEnd)));
      }
    }
    parts.push(bytes.subarray(ends.at(-1)));
    return joinBytes(parts);
  }

  private lineEnd(): string {
    const end = this.ends[0] ?? 0;
    const after = decodeText(this.bytes.subarray(end, end + 3));
    return /^(?:\r\r\n|\r\n|\n\r|\r|\n)/.exec(after)?.[0] ?? USUAL_LINE_END;
  }
}
