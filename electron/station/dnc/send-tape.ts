import { setTimeout as sleep } from 'node:timers/promises';
import type { Transfer } from '#core/control/protocol/station-protocol';
import type { LineSettings } from '#core/dnc/line-settings';
import { Sender } from '#core/dnc/sender';
import { blockAt } from '#core/dnc/tape';
import type { MessageKey } from '#core/messages/catalogue';
import type { Line } from './serial-line';

export type Progress = Omit<Transfer, 'program'>;

export interface Sending {
  readonly line: Line;
  readonly settings: LineSettings;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

const REPORT_SECONDS = 0.1;
const PAUSED_POLL_MS = 10;

const now = (): number => performance.now() / 1000;

/**
 * Sends a tape, closes the line, and tells how it ended. A transfer cut short never gets its end
 * character, lest the control store part of a program as the whole.
 */
export async function sendTape(tape: Uint8Array, sending: Sending): Promise<Progress> {
  const { line, settings, signal, onProgress } = sending;
  const sender = new Sender(tape, settings);
  const ended = new AbortController();
  const progress = (state: Progress['state'], failure?: MessageKey): Progress => ({
    state,
    sentBytes: sender.sent,
    totalBytes: tape.length,
    currentBlock: blockAt(tape, sender.sent),
    secondsLeft: sender.secondsLeft,
    failure: failure ? { key: failure, values: { sent: sender.sent, total: tape.length } } : null,
  });

  async function write(): Promise<Progress> {
    let reportedAt = -Infinity;
    while (!sender.isDone(now())) {
      if (settings.flowControl === 'rtscts') sender.clearToSend = await line.clearToSend();
      // A lost port need not fail a read, and nothing is written in a pause. This call does fail.
      else if (sender.paused) await line.drain();
      ended.signal.throwIfAborted();
      const bytes = sender.take(now());
      if (bytes.length > 0) await line.write(bytes);
      ended.signal.throwIfAborted();
      if (now() - reportedAt >= REPORT_SECONDS) {
        reportedAt = now();
        onProgress(progress(sender.paused ? 'paused' : 'sending'));
      }
      await sleep(sender.paused ? PAUSED_POLL_MS : sender.secondsToWait(now()) * 1000);
    }
    await line.drain();
    return progress('sent');
  }

  async function listen(): Promise<Progress> {
    while (!sender.cancelled) sender.hear(await line.read());
    return progress('failed', 'station:transfer.cancelledByControl');
  }

  // A write to a stalled or unplugged port may never return, so the endings race each other.
  const outcome = await new Promise<Progress>((resolve) => {
    const abort = (): void => resolve(progress('aborted'));
    const lose = (): void => resolve(progress('failed', 'station:transfer.lineLost'));
    if (signal.aborted) {
      abort();
      return;
    }
    signal.addEventListener('abort', abort);
    listen().then(resolve, lose);
    write().then(resolve, lose);
  });
  ended.abort();
  // A lost port fails these too, which changes nothing about the outcome.
  if (outcome.state !== 'sent') await line.discard().catch(() => undefined);
  await line.close().catch(() => undefined);
  return outcome;
}
