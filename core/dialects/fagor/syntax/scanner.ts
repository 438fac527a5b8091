import { fault, type ProgramFault } from '#core/program/fault';
import { isTapeFiller, type ProgramText } from '#core/program/program-text';
import { letterAt } from './words';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const TAB = 0x09;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const LOWER_CASE = 0x20;
const LOWER_A = 0x61;
const LOWER_P = 0x70;

/** Stands in for `letter` at the end of a block. */
export const END = -1;

const MAX_DECIMALS = 5;
const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000, 100_000];

/** Reads the words of one line at a time, straight from the program's bytes. */
export class Scanner {
  /** The word just read: its letter's place in the alphabet, its value and where it starts. */
  letter = END;
  value = NaN;
  column = 0;
  /** Its value was given as a parameter, as in `XP100`. */
  isParametric = false;

  /** The offset of the next byte to read. */
  at = 0;
  private lineStart = 0;
  private bytes: Uint8Array;
  private program: ProgramText;
  private readonly parameter: (number: number, column: number) => number;

  constructor(program: ProgramText, parameter: (number: number, column: number) => number) {
    this.program = program;
    this.bytes = program.bytes;
    this.parameter = parameter;
  }

  startLine(program: ProgramText, offset: number): void {
    this.program = program;
    this.bytes = program.bytes;
    this.lineStart = this.at = offset;
  }

  /** The column of the next byte. */
  get nextColumn(): number {
    return this.at - this.lineStart + 1;
  }

  /** The next byte that is not blank, left unread. A comment or the file's end reads as LF. */
  peek(): number {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at] ?? LF;
      if (byte > SPACE && byte < 0x7f) return byte === SEMICOLON ? LF : byte;
      if (byte === CR) return LF;
      if (byte !== SPACE && byte !== TAB && !isTapeFiller(byte)) return byte;
    }
    return LF;
  }

  atEnd(): boolean {
    return this.peek() === LF;
  }

  /** Whether the letter comes next, in either case. */
  sees(letter: string): boolean {
    return (this.peek() | LOWER_CASE) === (letter.charCodeAt(0) | LOWER_CASE);
  }

  /** Reads the character if it comes next. */
  takes(character: string): boolean {
    if (this.peek() !== character.charCodeAt(0)) return false;
    this.at++;
    return true;
  }

  /** Reads the next word. Blanks may stand anywhere in it, and a missing number is 0. */
  next(): void {
    const byte = this.peek();
    this.column = this.nextColumn;
    if (byte === LF) {
      this.letter = END;
      return;
    }
    const letter = (byte | LOWER_CASE) - LOWER_A;
    if (letter < 0 || letter > 25) throw this.strayCharacter();
    this.letter = letter;
    this.at++;

    let first = this.peek();
    const isNegative = first === MINUS;
    if (isNegative || first === PLUS) {
      this.at++;
      first = this.peek();
    }
    this.isParametric = (first | LOWER_CASE) === LOWER_P;
    const size = this.isParametric ? this.readParameter() : this.readNumber();
    // Minus zero is kept: it turns a rollover axis backwards to 0.
    this.value = isNegative ? -size : size;
  }

  /** The letter of the word just read. */
  get name(): string {
    return letterAt(this.letter);
  }

  /** The rest of the line, comment and all. */
  rest(): string {
    return this.program.slice(this.at, this.program.lineEnd(this.at));
  }

  /** The word just read, as it was written. */
  get text(): string {
    return this.program.slice(this.lineStart + this.column - 1, this.at).trim();
  }

  private readParameter(): number {
    this.at++;
    const digit = this.peek() - ZERO;
    if (digit < 0 || digit > 9) throw fault('parameter-expected', {}, this.nextColumn);
    return this.parameter(this.readNumber(), this.column);
  }

  /** Digits are gathered as a whole number and divided once, which rounds as `Number` does. */
  private readNumber(): number {
    const { bytes } = this;
    let digits = 0;
    let decimals = -1;
    let { at } = this;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] ?? LF;
      if (byte >= ZERO && byte <= ZERO + 9) {
        digits = digits * 10 + (byte - ZERO);
        if (decimals >= 0) decimals++;
      } else if (byte === POINT && decimals < 0) decimals = 0;
      else if (byte !== SPACE && byte !== TAB) break;
    }
    this.at = at;
    if (decimals <= 0) return digits;
    if (decimals > MAX_DECIMALS) throw fault('too-many-decimals', { word: this.text }, this.column);
    return digits / (POWERS_OF_TEN[decimals] ?? 1);
  }

  private strayCharacter(): ProgramFault {
    const [character = ''] = this.rest();
    if (character === ',') return fault('decimal-comma', {}, this.column);
    if (character === '(') return fault('bracket-comment', {}, this.column);
    if (character === '/') return fault('skip-mark-not-first', {}, this.column);
    if (character === '%') return fault('second-header', {}, this.column);
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const shown = /[\p{C}\p{Z}]/u.test(character) ? `U+${code}` : `"${character}"`;
    return fault('stray-character', { character: shown }, this.column);
  }
}
