import { decodeText, encodeText, toByteText } from './decode';

const LF = 0x0a;
const CR = 0x0d;

/** What tapes and transfers leave around a program: NUL, ETX, EOT, DC1-DC4, SUB, ESC and DEL. */
const TAPE_FILLER = new Set([0x00, 0x03, 0x04, 0x11, 0x12, 0x13, 0x14, 0x1a, 0x1b, 0x7f]);

/**
 * A program's text, in any encoding and with any line end. It stays in bytes, which dialects scan
 * in place: a million blocks cost no million strings.
 */
export class ProgramText {
  /** The file's name, as messages give it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** It is only a stretch of a program that comes down a line, or is too long to hold at once. */
  readonly isPiece: boolean;
  /** Where in the whole program it begins. `line` and `lineCount` know only this text. */
  readonly firstLine: number;
  private lineStarts: number[] | undefined;

  constructor(name: string, content: Uint8Array | string, piece?: { readonly firstLine: number }) {
    this.name = name;
    this.isPiece = piece !== undefined;
    this.firstLine = piece?.firstLine ?? 1;
    this.bytes = withoutTapeFiller(
      toByteText(typeof content === 'string' ? encodeText(content) : content),
    );
  }

  get lineCount(): number {
    return this.index().length;
  }

  /** The text of a line, counted from 1. */
  line(number: number): string {
    const start = this.index()[number - 1];
    return start === undefined ? '' : this.slice(start, this.lineEnd(start));
  }

  /** Every line in turn, without building an index. */
  *lines(): Generator<string> {
    for (let start = 0; start < this.bytes.length;) {
      const end = this.lineEnd(start);
      yield this.slice(start, end);
      start = this.nextLine(end);
    }
  }

  slice(start: number, end: number): string {
    return decodeText(this.bytes.subarray(start, end));
  }

  /** Where the line that holds `offset` ends. */
  lineEnd(offset: number): number {
    const { bytes } = this;
    let at = offset;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  /** Steps over the line end at `end`: LF, CR, CR-LF, LF-CR, or the CR-CR-LF of tape punches. */
  nextLine(end: number): number {
    const { bytes } = this;
    if (end + 1 >= bytes.length) return bytes.length;
    if (bytes[end + 1] === (bytes[end] === LF ? CR : LF)) return end + 2;
    if (bytes[end] === CR && bytes[end + 1] === CR && bytes[end + 2] === LF) return end + 3;
    return end + 1;
  }

  private index(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [];
      for (let at = 0; at < this.bytes.length; at = this.nextLine(this.lineEnd(at))) {
        this.lineStarts.push(at);
      }
    }
    return this.lineStarts;
  }
}

export function isTapeFiller(byte: number): boolean {
  return TAPE_FILLER.has(byte);
}

function withoutTapeFiller(bytes: Uint8Array): Uint8Array {
  const isText = (byte: number): boolean => !isTapeFiller(byte);
  // A line end may follow the end character, so the trailer is cut back to the last visible text.
  const last = bytes.findLastIndex((byte) => isText(byte) && byte !== LF && byte !== CR);
  return bytes.subarray(Math.max(0, bytes.findIndex(isText)), last + 1);
}
