import { encodeText } from './decode';
import { fault } from './fault';
import { readHeader } from './header';
import { programFileName, type ProgramLibrary } from './library';
import { ProgramText } from './program-text';

/** Far more than the control holds. It stops a loop that would write for ever. */
const MOST_WRITTEN_CHARACTERS = 32_000_000;

const LINE_FEED = 0x0a;

interface Draft {
  readonly number: number;
  /** What the program held when it was opened: a header, or all that is being added to. */
  readonly start: Uint8Array;
  /** All that have been read, and how many of them the machine has got to. */
  readonly blocks: string[];
  carriedOut: number;
  size: number;
  /** Kept until a block is added. */
  text?: ProgramText;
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
    const numbers = new Set([...this.library.numbers(), ...this.written.keys()]);
    if (this.draft) numbers.add(this.draft.number);
    return [...numbers].sort((a, b) => a - b);
  }

  open(number: number): ProgramText | undefined {
    const { draft } = this;
    if (number === draft?.number)
      return (draft.text ??= new ProgramText(programFileName(number), bytesOf(draft)));
    return this.written.get(number) ?? this.library.open(number);
  }

  isBeingWritten(number: number): boolean {
    return number === this.draft?.number;
  }

  beginWriting(number: number, start: Uint8Array): void {
    this.endWriting();
    this.draft = { number, start, blocks: [], carriedOut: 0, size: start.length };
  }

  /** Called as a WRITE is read, so that the blocks read after it find what it adds. */
  reserve(block: string): void {
    const { draft } = this;
    if (!draft) throw fault('write-without-open');
    draft.size += block.length + 1;
    if (draft.size > MOST_WRITTEN_CHARACTERS) throw fault('memory-full');
    draft.blocks.push(block);
    draft.text = undefined;
  }

  /** Called when the machine gets to that WRITE. Only then will its block be kept. */
  write(block: string): void {
    const { draft } = this;
    if (draft?.blocks[draft.carriedOut] === block) draft.carriedOut++;
  }

  endWriting(): void {
    const { draft } = this;
    this.draft = undefined;
    if (!draft) return;
    // The operator may have protected the program since it was opened.
    const stored = this.library.open(draft.number);
    if (stored && !readHeader(stored).attributes.includes('M')) return;
    draft.blocks.length = draft.carriedOut;
    const bytes = bytesOf(draft);
    if (this.keep) this.keep(draft.number, bytes);
    else this.written.set(draft.number, new ProgramText(programFileName(draft.number), bytes));
  }
}

function bytesOf({ start, blocks }: Draft): Uint8Array {
  const lines = start.at(-1) === LINE_FEED ? blocks : ['', ...blocks];
  const added = encodeText([...lines, ''].join('\n'));
  const bytes = new Uint8Array(start.length + added.length);
  bytes.set(start);
  bytes.set(added, start.length);
  return bytes;
}
