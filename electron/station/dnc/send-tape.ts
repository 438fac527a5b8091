import { Symptoms } from '#core/dnc/diagnosis';
import { Sender } from '#core/dnc/sender';
import type { TapeSource } from '#core/dnc/tape-source';
import { bytesPerSecond } from '#core/dnc/wire';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { reasonFor } from '../replies';
import {
  now,
  type Outcome,
  PATIENCE_SECONDS,
  type Progress,
  reporter,
  type Session,
} from './session';

/** The time that a control is given to object to the last block, besides that of a few characters. */
const OBJECTION = { seconds: 0.3, characters: 4 } as const;
/** A line delay may be long, and progress is still to be told. */
const LONGEST_WAIT_SECONDS = 0.1;
/** How late a timer must be to count as held up, and how long to read before writing again. */
const STALL = { seconds: 0.02, catchUpSeconds: 0.003 } as const;

/**
 * Sends a tape and tells how it ended. A transfer cut short never gets its end character, lest the
 * control store part of a program as the whole. A control that `isMachining` may hold for hours.
 */
export function sendTape(
  tape: TapeSource,
  session: Session,
  isMachining = false,
): Promise<Outcome> {
  return new Sending(tape, session, isMachining).run();
}

class Sending {
  private readonly sender: Sender;
  private readonly symptoms: Symptoms;
  private readonly ended = new AbortController();
  private movedAt = now();
  private isFinishing = false;

  constructor(
    private readonly tape: TapeSource,
    private readonly session: Session,
    private readonly isMachining: boolean,
  ) {
    this.sender = new Sender(tape, session.profile);
    this.symptoms = new Symptoms(session.profile);
  }

  async run(): Promise<Outcome> {
    const { line, signal } = this.session;
    // A write to a stalled or unplugged port may never return, so the endings race each other.
    const outcome = await new Promise<Outcome>((resolve) => {
      const end = (ending: Outcome): void => {
        this.ended.abort();
        resolve(ending);
      };
      const abort = (): void => end({ ...this.progress(), state: 'aborted' });
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort, { signal: this.ended.signal });
      void line.lost.then(() => this.isFinishing || end(this.failed('dnc:transfer.lineLost')));
      this.transmit().then(end, (error: unknown) => {
        end(this.failed(error instanceof Refusal ? error.reason : 'dnc:transfer.lineLost'));
      });
    });
    // A lost port fails this too, which changes nothing about the outcome.
    if (outcome.state !== 'done') await line.discard().catch(() => undefined);
    return outcome;
  }

  private async transmit(): Promise<Outcome> {
    const { sender, session } = this;
    const { line, profile } = session;
    const report = reporter(session, () => this.progress());
    // An XOFF may be there before the first byte.
    await this.listen(0);
    while (!sender.isDone(now()) && !sender.cancelled) {
      if (profile.flowControl === 'rtscts') {
        sender.clearToSend = (await line.modemLines())?.cts ?? false;
      }
      this.ended.signal.throwIfAborted();
      sender.wantsPause = session.isPaused();
      const bytes = this.takeBytes();
      if (bytes.length > 0) await line.write(bytes);
      this.ended.signal.throwIfAborted();
      if (!sender.isHeld) this.movedAt = now();
      report();
      const wait = Math.min(LONGEST_WAIT_SECONDS, sender.secondsToWait(now()));
      const dueAt = now() + wait;
      await this.listen(wait);
      // Timers run before input is read, so an XOFF may have come unseen while this thread was busy.
      if (now() - dueAt > STALL.seconds) await this.listen(STALL.catchUpSeconds);
    }
    const until = now() + OBJECTION.seconds + OBJECTION.characters / bytesPerSecond(profile);
    while (now() < until && !sender.cancelled) await this.listen(until - now());
    if (sender.cancelled) return this.failed('dnc:transfer.cancelledByControl');
    this.isFinishing = true;
    await line.finish();
    return { ...this.progress(), state: 'done' };
  }

  /** A fault of the tape is told as such, and not as a lost line. */
  private takeBytes(): Uint8Array {
    try {
      return this.sender.take(now());
    } catch (error) {
      const { key, values } = reasonFor(error);
      throw new Refusal(key, values);
    }
  }

  private async listen(seconds: number): Promise<void> {
    const bytes = await this.session.line.read(seconds);
    this.ended.signal.throwIfAborted();
    this.sender.hear(bytes);
    this.symptoms.hear(bytes);
  }

  private progress(): Progress {
    const { sent, line, currentBlock, secondsLeft, isPaused, isHeld } = this.sender;
    return {
      state: isPaused ? 'paused' : isHeld ? 'held' : 'active',
      bytes: sent,
      totalBytes: this.tape.totalBytes,
      currentBlock,
      line,
      secondsLeft,
      failure: null,
      diagnosis: this.symptoms.wrongSettings() ?? this.causeOfHold(),
    };
  }

  private causeOfHold(): Message | null {
    const { isHeld, sent } = this.sender;
    if (!isHeld || (this.isMachining && sent > 0)) return null;
    if (sent > 0 && now() - this.movedAt < PATIENCE_SECONDS) return null;
    const isByWire = this.session.profile.flowControl === 'rtscts';
    return { key: isByWire ? 'dnc:diagnosis.noCts' : 'dnc:diagnosis.noXon' };
  }

  private failed(cause: Message | Message['key']): Outcome {
    const values = { sent: this.sender.sent };
    const failure = typeof cause === 'string' ? { key: cause, values } : cause;
    return { ...this.progress(), state: 'failed', failure };
  }
}
