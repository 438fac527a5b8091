import type { ProgramText } from '#core/program/program-text';
import { G_CODES } from './codes/g-codes';
import { readStatement, type Statement } from './language/statement';
import type { Block } from './syntax/block';
import { BlockReader } from './syntax/block-reader';
import { LineReader } from './syntax/line-reader';
import { Scanner } from './syntax/scanner';

/** Loops read their statements again and again. A file full of them must not fill the memory. */
const MOST_KEPT_STATEMENTS = 10_000;

/** The readers of a program's lines, blocks and statements, joined up. */
export class Reading {
  readonly lines: LineReader;
  private readonly scanner: Scanner;
  private readonly blocks: BlockReader;
  private readonly statements = new WeakMap<ProgramText, Map<number, Statement>>();

  /** `parameter` gives the value for a word such as `XP100`. */
  constructor(program: ProgramText, parameter: (number: number, column: number) => number) {
    this.scanner = new Scanner(program, parameter);
    this.lines = new LineReader(this.scanner, program);
    this.blocks = new BlockReader(this.scanner, G_CODES);
  }

  /** Reads the rest of the line at which `lines` stands. */
  body(): Block | Statement {
    const { scanner } = this;
    if (!scanner.takes('(')) return this.blocks.read();
    const { program, line } = this.lines;
    const kept = this.statements.get(program) ?? new Map<number, Statement>();
    const statement = kept.get(line) ?? readStatement(scanner.rest(), scanner.nextColumn);
    if (kept.size === MOST_KEPT_STATEMENTS) kept.clear();
    this.statements.set(program, kept.set(line, statement));
    return statement;
  }
}
