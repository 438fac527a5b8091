import { fault, ProgramFault } from '#core/program/fault';
import { readHeader } from '#core/program/header';
import type { ProgramText } from '#core/program/program-text';
import { type Bookmark, LineReader } from '../syntax/line-reader';
import { Scanner } from '../syntax/scanner';

export interface Subroutine {
  readonly number: number;
  /** The line of its (SUB). */
  readonly line: number;
  readonly body: Bookmark;
  /** The line after its last (RET), if it has one. */
  after?: Bookmark;
}

const SUB = /^SUB\s*(\d+)\s*\)/i;
const RET = /^RET\s*\)/i;
const OPEN_BRACKET = 0x28;

const outlines = new WeakMap<ProgramText, Outline>();

export function outlineOf(program: ProgramText): Outline {
  const outline = outlines.get(program) ?? new Outline(program);
  outlines.set(program, outline);
  return outline;
}

/** Where a program's labels and subroutines are. Each is looked for only when first asked for. */
class Outline {
  /** It has the attribute O, and with it the builder's parameters and subroutines. */
  readonly isBuilders: boolean;
  private readonly program: ProgramText;
  private readonly labels = new Map<string, Bookmark | undefined>();
  private definitions: Subroutine[] | undefined;

  constructor(program: ProgramText) {
    this.program = program;
    this.isBuilders = readHeader(program).attributes.includes('O');
  }

  get subroutines(): readonly Subroutine[] {
    return (this.definitions ??= this.findSubroutines());
  }

  /** The first block with this label, from the top or from a given line on. */
  label(label: number, from?: Bookmark): Bookmark | undefined {
    if (this.program.isPiece) throw fault('jump-on-serial-line');
    const key = `${label}:${from?.line ?? 0}`;
    if (!this.labels.has(key)) this.labels.set(key, this.findLabel(label, from));
    return this.labels.get(key);
  }

  private findLabel(label: number, from: Bookmark | undefined): Bookmark | undefined {
    const lines = new LineReader(new Scanner(this.program, () => NaN), this.program);
    if (from) lines.goTo(from);
    while (skim(lines)) if (lines.label === label) return lines.here;
    return undefined;
  }

  private findSubroutines(): Subroutine[] {
    const found: Subroutine[] = [];
    if (!this.program.bytes.includes(OPEN_BRACKET)) return found;
    const scanner = new Scanner(this.program, () => NaN);
    const lines = new LineReader(scanner, this.program);
    while (skim(lines)) {
      if (!scanner.takes('(')) continue;
      const text = scanner.rest().trimStart();
      const number = SUB.exec(text)?.[1];
      const last = found.at(-1);
      if (number) found.push({ number: Number(number), line: lines.line, body: lines.ahead });
      else if (last && RET.test(text)) last.after = lines.ahead;
    }
    return found;
  }
}

/** Steps to the next line. A fault in it is left for when it is run. */
function skim(lines: LineReader): boolean {
  try {
    return lines.next() !== 'end';
  } catch (error) {
    if (error instanceof ProgramFault) return true;
    throw error;
  }
}
