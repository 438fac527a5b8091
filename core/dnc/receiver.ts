import type { Message } from '#core/messages/catalogue';
import { faultInBlock } from './block-check';
import { type Profile, SIMULATED, speaksFagor } from './profile';
import { type TapeEvent, TapeReader } from './tape-reader';
import { bytesOf } from './wire';

export interface ReceivedProgram {
  /** With LF for every line end. */
  readonly bytes: Uint8Array;
  /** Why it is only partial, or null when it is whole. */
  readonly failure: Message | null;
}

/** Sixteen times an 8055's memory, and five hours at 9600 baud. */
const MOST_MEGABYTES = 16;
const MOST_PROGRAMS = 1000;

/** How long after an end another program may still follow in the same transfer. */
const SECONDS_AFTER_END = 0.5;

const PROGRAM_END = /M0?2(?!\d)|M(?:17|30|99)(?!\d)|\(\s*(?:RET|GOTO)/i;
const CLOSING_SIGN = /^\s*[%*]\s*$/;
const COMMENTS = { fagor: /;.*/, other: /[;"].*|\(.*?\)/g } as const;
const UNFINISHED: Message = { key: 'dnc:receive.unfinished' };
const ISO_PROGRAM_NUMBER = /^\s*O\d+\s*(?:\(|$)/;

/** Gathers the programs of one transfer, and knows which of them are whole. Times are in seconds. */
export class Receiver {
  readonly programs: ReceivedProgram[] = [];
  /** Nothing more is taken in, so the sender should be told to stop. */
  hasRefused = false;
  currentBlock = '';

  private readonly reader: TapeReader;
  private lines: string[] = [];
  private failure: Message | null = null;
  /** The `%` that closed the last program may have been the opening one of a second attempt. */
  private mayHaveRestarted = false;
  private size = 0;
  private heardAt = -Infinity;
  private endedAt = Infinity;

  constructor(
    private readonly profile: Profile,
    private readonly mostBytes = MOST_MEGABYTES * 1_000_000,
  ) {
    this.reader = new TapeReader(profile);
  }

  get hasBegun(): boolean {
    return this.reader.hasBegun || this.programs.length > 0;
  }

  /** The line of the program under way that came last. */
  get line(): number {
    return this.lines.length;
  }

  /** Takes in what has arrived, which may be nothing. Answers whether the transfer is over. */
  hear(bytes: Uint8Array, now: number): boolean {
    const programs = this.programs.length;
    if (bytes.length > 0) this.heardAt = now;
    this.take(this.reader.hear(bytes));
    const { idleSeconds } = this.profile;
    if (now - this.heardAt >= (this.reader.mayBeClosed ? SECONDS_AFTER_END : idleSeconds)) {
      this.stop({ key: 'dnc:receive.fellSilent', values: { seconds: idleSeconds } });
    }
    if (this.programs.length > programs) this.endedAt = now;
    const isBetweenPrograms = !this.reader.isInProgram && !this.reader.hasBegun;
    return this.hasRefused || (isBetweenPrograms && now - this.endedAt >= SECONDS_AFTER_END);
  }

  /** Ends the transfer from outside. A program under way becomes a partial one, for this reason. */
  stop(failure: Message): void {
    this.take(this.reader.stop(failure));
  }

  private take(events: readonly TapeEvent[]): void {
    for (const event of events) {
      if (this.hasRefused) return;
      if (event.kind === 'garbled') this.failure ??= event.failure;
      else if (event.kind === 'end') this.finish(event.failure, event.rest);
      else if (event.kind === 'header') this.begin(event.text);
      else this.add(event.text);
    }
  }

  private begin(header: string): void {
    const last = this.lastBlock();
    if (last !== undefined) {
      // A sender that was stopped and started again also sends one header after another.
      const isClosed = header !== '%' && CLOSING_SIGN.test(this.lines.at(-1) ?? '');
      this.finish(isClosed || PROGRAM_END.test(last) ? null : UNFINISHED);
    }
    this.lines = [header];
    this.size += header.length;
  }

  private add(text: string): void {
    if (this.profile.kind === 'iso' && ISO_PROGRAM_NUMBER.test(text) && this.lastBlock()) {
      this.begin('%');
    }
    this.lines.push(text);
    this.currentBlock = text;
    this.size += text.length + 1;
    const fault = this.profile.name === SIMULATED && faultInBlock(this.lines[0] ?? '', text);
    if (fault) {
      const values = { line: this.line, reason: fault };
      this.refuse({ key: 'dnc:receive.faultyBlock', values });
    } else if (this.size > this.mostBytes || this.programs.length >= MOST_PROGRAMS) {
      const values = { megabytes: MOST_MEGABYTES, programs: MOST_PROGRAMS };
      this.refuse({ key: 'dnc:receive.tooLarge', values });
    }
  }

  private lastBlock(): string | undefined {
    const comments = COMMENTS[speaksFagor(this.profile) ? 'fagor' : 'other'];
    const words = (line: string): string =>
      line.replace(comments, '').replace(CLOSING_SIGN, '').trim();
    const last = this.lines.findLast((line, index) => index > 0 && words(line) !== '');
    return last && words(last);
  }

  private refuse(failure: Message): void {
    this.finish(failure);
    this.hasRefused = true;
  }

  private finish(failure: Message | null, rest = ''): void {
    if (failure?.key === 'dnc:receive.noHeader' && this.mayHaveRestarted) {
      this.programs.push(
        ...this.programs.splice(-1).map((one) => ({ ...one, failure: UNFINISHED })),
      );
    }
    this.mayHaveRestarted =
      this.profile.endCharacter === 'none' && !PROGRAM_END.test(this.lastBlock() ?? '');
    const bytes = bytesOf([...this.lines, rest].join('\n'));
    this.programs.push({ bytes, failure: this.failure ?? failure });
    this.lines = [];
    this.failure = null;
  }
}
