import { fault } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import { Scanner } from './scanner';

export const MAX_LABEL = 99_999_999;

/** A place in a program to read from. */
export interface Bookmark {
  readonly program: ProgramText;
  readonly offset: number;
  readonly line: number;
}

/** Walks a program's lines and reads what comes before each block's body. */
export class LineReader {
  program: ProgramText;
  /** The line last read. */
  line = 0;
  column = 1;
  label: number | null = null;
  /** Its skip marks, as bits 1 to 3. */
  skipMarks = 0;

  private readonly scanner: Scanner;
  private lineStart = 0;
  /** The scanner stands somewhere in the line last read. */
  private isInsideLine = false;

  constructor(scanner: Scanner, program: ProgramText) {
    this.scanner = scanner;
    this.program = program;
    this.goTo(bodyOf(program));
  }

  /** The line last read. */
  get here(): Bookmark {
    return { program: this.program, offset: this.lineStart, line: this.line };
  }

  /** The line that `next` will read. */
  get ahead(): Bookmark {
    const { program, lineStart } = this;
    const offset = this.isInsideLine ? program.nextLine(program.lineEnd(lineStart)) : lineStart;
    return { program, offset, line: this.line + 1 };
  }

  /** The next call of `next` reads the line at the bookmark. */
  goTo({ program, offset, line }: Bookmark): void {
    this.program = program;
    this.lineStart = offset;
    this.line = line - 1;
    this.isInsideLine = false;
  }

  /**
   * Reads up to the body of the next line. A line of comment, with or without a label, is 'empty'.
   * After a fault it goes on with the line that follows.
   */
  next(): 'block' | 'empty' | 'end' {
    const { scanner, program } = this;
    if (this.isInsideLine) this.lineStart = program.nextLine(program.lineEnd(scanner.at));
    this.isInsideLine = this.lineStart < program.bytes.length;
    if (!this.isInsideLine) return 'end';
    this.line++;
    scanner.startLine(program, this.lineStart);
    this.skipMarks = 0;
    this.label = null;
    if (scanner.atEnd()) return 'empty';
    this.column = scanner.nextColumn;

    // CAM posts end a program with a lone %.
    if (scanner.takes('%')) {
      if (scanner.atEnd()) return 'empty';
      throw fault('second-header', {}, this.column);
    }
    while (scanner.takes('/')) this.skipMarks |= 1 << this.readSkipLevel();
    if (scanner.sees('N')) this.readLabel();
    if (!scanner.atEnd()) return 'block';
    if (program.lineEnd(scanner.at) === scanner.at) throw fault('block-without-body');
    return 'empty';
  }

  private readSkipLevel(): number {
    return [1, 2, 3].find((level) => this.scanner.takes(String(level))) ?? 1;
  }

  private readLabel(): void {
    const { scanner } = this;
    scanner.next();
    const { value, column } = scanner;
    if (scanner.isParametric) throw fault('parametric-label', {}, column);
    if (value < 0 || value > MAX_LABEL || value % 1 !== 0) throw fault('bad-label', {}, column);
    this.label = value;
  }
}

/** Where the blocks begin: after the header, and any blank, comment or % lines above it. */
export function bodyOf(program: ProgramText): Bookmark {
  const scanner = new Scanner(program, () => NaN);
  let offset = 0;
  let line = program.firstLine;
  for (let isPastHeader = line > 1; !isPastHeader && offset < program.bytes.length; line++) {
    scanner.startLine(program, offset);
    if (scanner.takes('%')) isPastHeader = !scanner.atEnd();
    else if (!scanner.atEnd()) break;
    offset = program.nextLine(program.lineEnd(offset));
  }
  return { program, offset, line };
}

/** A line among the blocks. One above them stands for the first. */
export function bookmarkAt(program: ProgramText, wanted: number): Bookmark {
  let { offset, line } = bodyOf(program);
  for (; line < wanted; line++) offset = program.nextLine(program.lineEnd(offset));
  return { program, offset, line };
}
