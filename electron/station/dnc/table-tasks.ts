import { PRACTICE_PORT, type Profile, speaksFagor } from '#core/dnc/profile';
import { Receiver } from '#core/dnc/receiver';
import type { TapePiece, TapeSource } from '#core/dnc/tape-source';
import { framingOf } from '#core/dnc/tape/framing';
import { bytesOf, isControlByte, withoutParity } from '#core/dnc/wire';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import type { Task } from './channel';
import { receiveTape } from './receive-tape';
import { sendTape } from './send-tape';

/** Puts a received table in place, and tells what came of it. Throws if the table is faulty. */
export type TableTaker = (bytes: Uint8Array) => readonly Message[];

const HEADER = '%\n';

export function requireTablesOn(profile: Profile): void {
  if (!speaksFagor(profile) || profile.port === PRACTICE_PORT)
    throw new Refusal('tables:line.noTables', { machine: profile.name });
}

export function sendingTable(table: string, lines: readonly string[]): Task {
  return {
    kind: 'send',
    program: null,
    table,
    purpose: 'sending',
    run: async (session) => ({ outcome: await sendTape(tapeOf(lines, session.profile), session) }),
  };
}

export function receivingTable(table: string, take: TableTaker): Task {
  return {
    kind: 'receive',
    program: null,
    table,
    purpose: 'receiving',
    async run(session) {
      const { outcome, programs } = await receiveTape(session, new TableReceiver(session.profile));
      const [received] = programs;
      if (outcome.state !== 'done' || !received)
        return {
          outcome: { ...outcome, failure: outcome.failure && lineEarlier(outcome.failure) },
        };
      if (programs.length > 1) throw new Refusal('tables:line.several');
      const rows = received.bytes.subarray(received.bytes.indexOf(0x0a) + 1);
      return { outcome: { ...outcome, notes: take(rows) } };
    },
  };
}

/** A table goes as it is stored, with no header. */
function tapeOf(lines: readonly string[], profile: Profile): TapeSource {
  const { lineEnd, closing } = framingOf(profile, '');
  const pieces: TapePiece[] = [
    { bytes: new Uint8Array(profile.leader), line: 0 },
    ...lines.map((text, index) => ({ bytes: bytesOf(text + lineEnd), line: index + 1 })),
    { bytes: bytesOf(closing), line: lines.length },
  ].filter(({ bytes }) => bytes.length > 0);
  return {
    totalBytes: pieces.reduce((sum, { bytes }) => sum + bytes.length, 0),
    next: () => pieces.shift() ?? 'end',
    close: () => undefined,
  };
}

/** A receiver takes nothing without a header, so this one is given one when the first row begins. */
class TableReceiver extends Receiver {
  private hasHeader = false;

  constructor(private readonly settings: Profile) {
    // Under the simulated 8055's name, each row would be checked as a block.
    super({ ...settings, name: '' });
  }

  override get line(): number {
    return Math.max(0, super.line - 1);
  }

  override hear(bytes: Uint8Array, now: number): boolean {
    if (this.hasHeader) return super.hear(bytes, now);
    const start = bytes.findIndex((byte) => !isControlByte(withoutParity(byte, this.settings)));
    if (start < 0) return false;
    this.hasHeader = true;
    super.hear(bytesOf(HEADER), now);
    return super.hear(bytes.subarray(start), now);
  }
}

/** The header that was lent to the table is not one of its lines. */
function lineEarlier(failure: Message): Message {
  const line = failure.values?.line;
  if (typeof line !== 'number') return failure;
  return { ...failure, values: { ...failure.values, line: line - 1 } };
}
