import { z } from 'zod';
import { Refusal } from '#core/messages/refusal';
import { decodeText, encodeText, joinBytes } from '#core/program/decode';
import type { Edit } from '#core/program/edited-file';

// A journal is JSON Lines: its version, then edits, and a mark wherever the program was stored.
// It is only added to, so a crash can tear nothing but its last line.

const VERSION = 1;
const LINE_FEED = 0x0a;
const OPEN_BRACKET = 0x5b;

const count = z.int().min(0);
const headSchema = z.object({ version: z.int().min(1) });
const entrySchema = z.union([
  z.array(z.tuple([count, count, z.array(z.string().regex(/^[^\r\n]*$/))])),
  z.strictObject({ stored: z.string() }),
]);

/** `stored` is the digest of the file that was written. */
export type Entry = Edit | { readonly stored: string };

const lineOf = (value: object): Uint8Array => encodeText(`${JSON.stringify(value)}\n`);

export const JOURNAL_HEAD = lineOf({ version: VERSION });

const STORED = encodeText('{"stored":');

export function storedLine(digest: string): Uint8Array {
  return lineOf({ stored: digest });
}

/** An edit may be as long as a program, so it is not parsed until a worker replays it. */
export function editLine(json: Uint8Array): Uint8Array {
  const bytes = Buffer.from(json.buffer, json.byteOffset, json.length);
  if (bytes[0] !== OPEN_BRACKET || bytes.includes(LINE_FEED)) {
    throw new Refusal('station:request.invalid', { detail: 'edit' });
  }
  return joinBytes([bytes, Uint8Array.of(LINE_FEED)]);
}

export function withoutTornLine(journal: Buffer): Buffer {
  return journal.subarray(0, journal.lastIndexOf(LINE_FEED) + 1);
}

/** Whether there is certainly nothing in it that the stored program lacks. */
export function isSettled(journal: Buffer): boolean {
  const whole = withoutTornLine(journal);
  const last = whole.subarray(whole.subarray(0, -1).lastIndexOf(LINE_FEED) + 1);
  const begins = (bytes: Buffer, start: Uint8Array): boolean =>
    bytes.subarray(0, start.length).equals(start);
  return begins(whole, JOURNAL_HEAD) && [JOURNAL_HEAD, STORED].some((start) => begins(last, start));
}

/** Hands over each entry in turn. Whatever goes wrong is refused with the line's number. */
export function replay(file: string, journal: Buffer, take: (entry: Entry) => void): void {
  const [head = '', ...entries] = decodeText(withoutTornLine(journal)).split('\n').slice(0, -1);
  let line = 1;
  try {
    const { version } = headSchema.parse(JSON.parse(head));
    if (version > VERSION) throw new Refusal('edit:draft.newer', { file });
    for (const entry of entries) {
      line++;
      take(entrySchema.parse(JSON.parse(entry)));
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('edit:draft.damaged', { file, line });
  }
}
