import { faultInBlock } from './block-check';
import { type Profile, speaksFagor } from './profile';
import { type TapeEvent, TapeReader } from './tape-reader';
import type { TapeSource } from './tape-source';
import { ABORT_BYTES, bytesOf, END_BYTES, LINE_END_TEXTS, XOFF, XON } from './wire';

/** In bytes. The room above the upper mark is what a sender may still send after an XOFF. */
const BUFFER = { size: 512, holdAt: 448, resumeAt: 128 } as const;
const SECONDS_PER_BLOCK = 0.05;
/** As much as an 8055 holds. A longer program is worked off, but not kept. */
const MEMORY_BYTES = 1_000_000;

/** A control to practise on, which works off a small buffer block by block. Times are in seconds. */
export class PracticeControl {
  /** The lines of the last program that arrived whole. */
  program: readonly string[] | undefined;
  isHolding = false;

  private readonly reader: TapeReader;
  /** The sizes of the blocks in the buffer. */
  private readonly buffer: number[] = [];
  private filled = 0;
  private blockBeganAt = 0;
  private header = '';
  private lines: string[] = [];
  private size = 0;
  private hasAborted = false;
  private readonly replies: number[] = [];

  constructor(private readonly profile: Profile) {
    this.reader = new TapeReader(profile);
  }

  /** Lets time pass and takes in what has arrived, which may be nothing. Gives the control's reply. */
  hear(bytes: Uint8Array, now: number): Uint8Array {
    this.work(now);
    this.take(this.reader.hear(bytes));
    if (this.filled >= BUFFER.holdAt) this.hold(true);
    else if (this.filled <= BUFFER.resumeAt) this.hold(false);
    return Uint8Array.from(this.replies.splice(0));
  }

  /** The sender has gone. */
  hangUp(): void {
    this.take(this.reader.stop({ key: 'dnc:receive.lineLost' }));
  }

  private work(now: number): void {
    while (this.buffer.length > 0 && now - this.blockBeganAt >= SECONDS_PER_BLOCK) {
      this.filled -= this.buffer.shift() ?? 0;
      this.blockBeganAt += SECONDS_PER_BLOCK;
    }
    if (this.buffer.length === 0) this.blockBeganAt = now;
  }

  private take(events: readonly TapeEvent[]): void {
    for (const event of events) {
      if (this.hasAborted) return;
      if (event.kind === 'garbled') this.abort();
      else if (event.kind !== 'end') this.load(event.text, event.kind === 'header');
      else if (!event.failure && this.size <= MEMORY_BYTES) this.program = this.lines;
    }
  }

  private load(text: string, isHeader: boolean): void {
    if (isHeader) [this.header, this.lines, this.size] = [text, [], 0];
    const size = text.length + 1;
    // A block takes its room only once it is whole, so one long block alone is no overrun.
    const isOverrun = this.filled - (this.buffer.at(-1) ?? 0) > BUFFER.size;
    this.buffer.push(size);
    this.filled += size;
    this.size += size;
    if (this.size <= MEMORY_BYTES) this.lines.push(text);
    const isChecked = !isHeader && speaksFagor(this.profile);
    if (isOverrun || (isChecked && faultInBlock(this.header, text))) this.abort();
  }

  private hold(isHolding: boolean): void {
    if (isHolding === this.isHolding) return;
    this.isHolding = isHolding;
    if (this.profile.flowControl === 'xonxoff') this.replies.push(isHolding ? XOFF : XON);
  }

  private abort(): void {
    this.hasAborted = true;
    this.replies.push(ABORT_BYTES[this.profile.abortCharacter]);
  }
}

/** A program as the practice control sends it back. */
export function practiceTape(lines: readonly string[], profile: Profile): TapeSource {
  const end = END_BYTES[profile.endCharacter];
  const text = [...lines, end === undefined ? '' : String.fromCharCode(end)];
  const pieces = [{ bytes: bytesOf(text.join(LINE_END_TEXTS[profile.lineEnd])), line: 0 }];
  return { totalBytes: null, next: () => pieces.pop() ?? 'end', close: () => undefined };
}
