import { Symptoms } from '#core/dnc/diagnosis';
import { type TapeEvent, TapeReader } from '#core/dnc/tape-reader';
import { bytesOf, XOFF, XON } from '#core/dnc/wire';
import type { Message } from '#core/messages/catalogue';
import { decodeText } from '#core/program/decode';
import {
  NOT_BEGUN,
  now,
  type Outcome,
  type Progress,
  reporter,
  sendAbortCharacter,
  type Session,
  writeBriefly,
} from './session';

/** Where the lines of a program go while it is still arriving. The header is the first of them. */
export interface LineSink {
  take(lines: readonly string[]): void;
  readonly isFull: boolean;
}

const POLL_SECONDS = 0.01;
const SECONDS_AFTER_CLOSING_SIGN = 0.5;
/** More than any adapter or device server holds back. */
const MOST_BYTES_WHILE_HELD = 65_536;
const LINE_LOST: Message = { key: 'dnc:receive.lineLost' };

/** Hands over one program line by line, and stops before the first line that cannot be trusted. */
export function streamTape(sink: LineSink, session: Session): Promise<Outcome> {
  return new Streaming(sink, session).run();
}

class Streaming {
  private readonly reader: TapeReader;
  private readonly symptoms: Symptoms;
  private bytes = 0;
  private lines = 0;
  private currentBlock = '';
  private hasBlocks = false;
  private heardAt = now();
  /** The byte count at which the sender was told to wait. */
  private heldAt: number | undefined;
  private ending: Pick<Outcome, 'state' | 'failure'> | undefined;

  constructor(
    private readonly sink: LineSink,
    private readonly session: Session,
  ) {
    this.reader = new TapeReader(session.profile);
    this.symptoms = new Symptoms(session.profile);
  }

  async run(): Promise<Outcome> {
    const { session } = this;
    const report = reporter(session, () => this.progress());
    while (!this.ending) {
      await this.hold(this.sink.isFull || session.isPaused());
      const bytes = await session.line.read(POLL_SECONDS).catch(() => undefined);
      if (session.signal.aborted) this.ending = { state: 'aborted', failure: null };
      else if (bytes) this.hear(bytes);
      else this.end(LINE_LOST);
      report();
    }
    // After a failure the sender stays held, in case it does not heed the abort character.
    await (this.ending.state === 'done' ? this.hold(false) : sendAbortCharacter(session));
    return { ...this.progress(), ...this.ending };
  }

  private hear(bytes: Uint8Array): void {
    if (bytes.length > 0) this.heardAt = now();
    this.bytes += bytes.length;
    this.symptoms.hear(bytes);
    const isClosed = this.reader.mayBeClosed && now() - this.heardAt > SECONDS_AFTER_CLOSING_SIGN;
    this.handOver(isClosed ? this.reader.stop(LINE_LOST) : this.reader.hear(bytes));
    if (this.bytes - (this.heldAt ?? Infinity) > MOST_BYTES_WHILE_HELD) {
      this.end({ key: 'dnc:receive.overrun' });
    }
  }

  private handOver(events: readonly TapeEvent[]): void {
    const lines: string[] = [];
    for (const event of events) {
      if (this.ending) break;
      if (event.kind === 'end' || event.kind === 'garbled') {
        this.end(event.failure);
      } else if (event.kind === 'header' && this.hasBlocks) {
        this.end({ key: 'dnc:receive.secondProgram' });
      } else {
        this.hasBlocks ||= event.kind === 'line' && event.text !== '';
        lines.push(decodeText(bytesOf(event.text)));
      }
    }
    if (lines.length === 0) return;
    this.lines += lines.length;
    this.currentBlock = lines.at(-1) ?? '';
    this.sink.take(lines);
  }

  private async hold(isHeld: boolean): Promise<void> {
    if (isHeld === (this.heldAt !== undefined)) return;
    this.heldAt = isHeld ? this.bytes : undefined;
    const { line, profile } = this.session;
    if (profile.flowControl === 'xonxoff') {
      await writeBriefly(line, Uint8Array.of(isHeld ? XOFF : XON));
    } else if (profile.flowControl === 'rtscts') {
      await line.setRequestToSend(!isHeld).catch(() => this.end(LINE_LOST));
    }
  }

  private end(failure: Message | null): void {
    this.ending ??= { state: failure ? 'failed' : 'done', failure };
  }

  private progress(): Progress {
    const flowing = this.lines > 0 ? 'active' : 'waiting';
    const stopped = this.session.isPaused() ? 'paused' : 'held';
    return {
      ...NOT_BEGUN,
      state: this.heldAt === undefined ? flowing : stopped,
      bytes: this.bytes,
      currentBlock: this.currentBlock,
      line: this.lines,
      diagnosis: this.symptoms.wrongSettings(),
    };
  }
}
