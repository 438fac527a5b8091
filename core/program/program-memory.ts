import { encodeText } from './decode';
import { fault } from './fault';
import { programFileName, type ProgramLibrary } from './library';
import { ProgramText } from './program-text';

/** Far more than the control holds. It stops a loop that would write for ever. */
const MOST_WRITTEN_CHARACTERS = 32_000_000;

interface Draft {
  readonly number: number;
  /** What the program held when it was opened: a header, or all that is being added to. */
  readonly start: Uint8Array;
  readonly blocks: string[];
  size: number;
}

/** A library, and on top of it the programs that running programs have written. */
export class ProgramMemory implements ProgramLibrary {
  private readonly library: ProgramLibrary;
  private readonly written = new Map<number, ProgramText>();
  private readonly keep: ((number: number, bytes: Uint8Array) => void) | undefined;
  private draft: Draft | undefined;

  /** Without `keep` to store them, written programs last as long as this object. */
  constructor(library: ProgramLibrary, keep?: (number: number, bytes: Uint8Array) => void) {
    this.library = library;
    this.keep = keep;
  }

  numbers(): readonly number[] {
    return [...new Set([...this.library.numbers(), ...this.written.keys()])].sort((a, b) => a - b);
  }

  open(number: number): ProgramText | undefined {
    if (number === this.draft?.number)
      return new ProgramText(programFileName(number), bytesOf(this.draft));
    return this.written.get(number) ?? this.library.open(number);
  }

  beginWriting(number: number, start: Uint8Array): void {
    this.endWriting();
    this.draft = { number, start, blocks: [], size: 0 };
  }

  write(block: string): void {
    this.draft?.blocks.push(block);
  }

  /** Called as a block is read, ahead of `write`, so that the refusal can name the block. */
  reserve(block: string): void {
    if (!this.draft) throw fault('write-without-open');
    this.draft.size += block.length + 1;
    if (this.draft.size > MOST_WRITTEN_CHARACTERS) throw fault('memory-full');
  }

  endWriting(): void {
    const { draft } = this;
    this.draft = undefined;
    if (!draft) return;
    const bytes = bytesOf(draft);
    if (this.keep) this.keep(draft.number, bytes);
    else this.written.set(draft.number, new ProgramText(programFileName(draft.number), bytes));
  }
}

function bytesOf({ start, blocks }: Draft): Uint8Array {
  const added = encodeText(['', ...blocks, ''].join('\n'));
  const bytes = new Uint8Array(start.length + added.length);
  bytes.set(start);
  bytes.set(added, start.length);
  return bytes;
}
