import { fault } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import { G_CODES } from './codes/g-codes';
import type { Block } from './syntax/block';
import { BlockReader } from './syntax/block-reader';
import { LineReader } from './syntax/line-reader';
import { Scanner } from './syntax/scanner';

/** The readers of one program, joined up. */
export class Reading {
  readonly lines: LineReader;
  private readonly scanner: Scanner;
  private readonly blocks: BlockReader;

  constructor(program: ProgramText) {
    this.scanner = new Scanner(program, (_, column) => {
      throw fault('unsupported-high-level', {}, column);
    });
    this.lines = new LineReader(this.scanner, program);
    this.blocks = new BlockReader(this.scanner, G_CODES);
  }

  /** Reads the rest of the line at which `lines` stands. */
  body(): Block {
    if (this.scanner.takes('(')) throw fault('unsupported-high-level');
    return this.blocks.read();
  }
}
