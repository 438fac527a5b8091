import type { Units } from '#core/geometry/units';
import { type Message, textOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { encodeText, toByteText } from '#core/program/decode';
import { isTapeFiller, ProgramText } from '#core/program/program-text';
import { RowError } from '../sheet';

/** Many times the largest table, and small enough to be read at once. */
export const MOST_TABLE_BYTES = 100_000;
const MOST_ROWS = 1000;
const LONGEST_ROW = 300;

const LINE_ENDS = [0x0a, 0x0d];

/** A header or closing sign that some transfer has added, or a comment. */
const NO_ROW = /^\s*(?:[%;]|$)/;
/** The control pads its rows on the left. People do not. */
const PADDED = /^ {4}/;

export interface NamedBytes<Bytes = Uint8Array> {
  readonly name: string;
  readonly bytes: Bytes;
}

export interface FileRow {
  readonly text: string;
  readonly line: number;
}

/** The rows of a table's file, in any encoding and with any line end. Faults name file and line. */
export class TableText {
  readonly name: string;
  readonly rows: readonly FileRow[];

  constructor({ name, bytes }: NamedBytes) {
    this.name = name;
    const tooLarge = new Refusal('tables:file.tooLarge', { file: name });
    if (bytes.length > MOST_TABLE_BYTES) throw tooLarge;
    this.rows = Array.from(new ProgramText(name, bytes).lines(), (text, index) => ({
      text,
      line: index + 1,
    })).filter(({ text }) => !NO_ROW.test(text));
    if (this.rows.length > MOST_ROWS) throw tooLarge;

    const overlong = this.rows.find(({ text }) => text.length > LONGEST_ROW);
    if (overlong) throw this.fault(overlong, { key: 'tables:file.notARow' });
    const last = toByteText(bytes).findLast((byte) => !isTapeFiller(byte));
    if (!LINE_ENDS.includes(last ?? 0)) this.requireWholeLastRow();
  }

  /** Hands over each row. `read` gives the row's name, which no other row may have. */
  each(read: (text: string, row: FileRow) => string | undefined): void {
    const lines = new Map<string, number>();
    for (const row of this.rows) {
      const name = this.at(row, () => read(row.text, row));
      if (name === undefined) continue;
      const first = lines.get(name);
      if (first) throw this.fault(row, { key: 'tables:file.rowTwice', values: { name, first } });
      lines.set(name, row.line);
    }
  }

  /**
   * A file has no unit mark, but the control writes inches with five decimals and millimetres with
   * four. Degrees have four in both.
   */
  requireUnits(units: Units): void {
    const padded = this.rows.filter(({ text }) => PADDED.test(text));
    const decimals = padded.flatMap(({ text }) => text.match(/(?<=\.)\d+/g) ?? []);
    const count = (wanted: number): number =>
      decimals.filter(({ length }) => length === wanted).length;
    const seemsOther = units === 'mm' ? count(5) >= Math.max(1, count(4)) : !count(5) && count(4);
    if (seemsOther) throw new Refusal(`tables:file.notIn.${units}`, { file: this.name });
  }

  private at<Result>(row: FileRow, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof RowError ? this.fault(row, error.reason) : error;
    }
  }

  private fault({ line }: FileRow, cause: Message): Refusal {
    return new Refusal('tables:file.faultyRow', { file: this.name, line, cause: textOf(cause) });
  }

  /** Half a number would pass for a whole one. The control's rows differ by a character at most. */
  private requireWholeLastRow(): void {
    const [before, last] = this.rows.slice(-2);
    if (!before || !last || !PADDED.test(before.text)) return;
    const slack = last.text.endsWith(' ') ? 1 : 0;
    if (last.text.length + slack < before.text.length)
      throw this.fault(last, { key: 'tables:file.cutShort' });
  }
}

/** As WinDNC stores a table: no header, CR-LF, and no end character. */
export function tableBytes(lines: readonly string[]): Uint8Array {
  return encodeText(lines.map((line) => `${line}\r\n`).join(''));
}

/** The control keeps the minus in a column of its own: `-  22.33221`. */
export function signApart(shown: string, width = 10): string {
  return (shown.startsWith('-') ? '-' : ' ') + shown.replace('-', '').padStart(width);
}

export function numbered(letter: string, value: number, digits: number): string {
  return letter + String(value).padStart(digits, '0');
}
