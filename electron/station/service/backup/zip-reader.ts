import { setImmediate as letOthersWork } from 'node:timers/promises';
import { createInflateRaw } from 'node:zlib';
import { Refusal } from '#core/messages/refusal';

const CHUNK_BYTES = 1 << 18;

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY_SIGNATURE = 0x02014b50;
const STORED = 0;

/** Offsets within the zip format's three kinds of record. */
const END = { count: 10, directory: 16 };
const ENTRY = { method: 10, packed: 20, size: 24, nameLength: 28, local: 42, name: 46 };
const LOCAL = { nameLength: 26, extraLength: 28, name: 30 };

interface Entry {
  readonly isStored: boolean;
  readonly packed: Buffer;
  readonly size: number;
}

/**
 * Reads a zip file by its central directory, and unpacks a chunk at a time off the station's thread.
 * fflate's streaming reader ignores that directory, and looks for signatures within the packed data.
 */
export class ZipReader {
  private readonly entries: Map<string, Entry>;

  constructor(
    private readonly file: string,
    bytes: Uint8Array,
  ) {
    try {
      this.entries = entriesOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new Refusal('service:backup.notZip', { file });
    }
  }

  /** The size that a file claims to have. Undefined if there is no such file. */
  sizeOf(name: string): number | undefined {
    return this.entries.get(name)?.size;
  }

  /** Stops as soon as a file outgrows the size that it claims. */
  async *read(name: string, mostBytes: number): AsyncGenerator<Uint8Array> {
    const entry = this.entries.get(name);
    const values = { file: this.file, name };
    if (!entry) throw new Refusal('service:backup.lacks', values);
    if (entry.size > mostBytes) throw new Refusal('service:backup.oversized', values);
    let left = entry.size;
    try {
      for await (const chunk of chunksOf(entry)) {
        left -= chunk.length;
        if (left < 0) break;
        yield chunk;
      }
    } catch {
      throw new Refusal('service:backup.damaged', values);
    }
    if (left !== 0) throw new Refusal('service:backup.damaged', values);
  }
}

async function* chunksOf({ isStored, packed }: Entry): AsyncGenerator<Uint8Array> {
  if (!isStored) {
    yield* createInflateRaw({ chunkSize: CHUNK_BYTES }).end(packed);
    return;
  }
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    yield packed.subarray(at, at + CHUNK_BYTES);
    await letOthersWork();
  }
}

/** Throws a RangeError for whatever points outside the file. */
function entriesOf(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_SIGNATURE);
  if (end < 0) throw new RangeError('no central directory');
  const entries = new Map<string, Entry>();
  let at = zip.readUInt32LE(end + END.directory);
  for (let left = zip.readUInt16LE(end + END.count); left > 0; left--) {
    if (zip.readUInt32LE(at) !== ENTRY_SIGNATURE) throw new RangeError('no entry here');
    // The lengths of the name, the extra field and the comment stand side by side.
    const [name = 0, extra = 0, comment = 0] = [0, 2, 4].map((next) =>
      zip.readUInt16LE(at + ENTRY.nameLength + next),
    );
    entries.set(zip.toString('utf8', at + ENTRY.name, at + ENTRY.name + name), entryAt(zip, at));
    at += ENTRY.name + name + extra + comment;
  }
  return entries;
}

function entryAt(zip: Buffer, at: number): Entry {
  const local = zip.readUInt32LE(at + ENTRY.local);
  const variable =
    zip.readUInt16LE(local + LOCAL.nameLength) + zip.readUInt16LE(local + LOCAL.extraLength);
  const start = local + LOCAL.name + variable;
  return {
    isStored: zip.readUInt16LE(at + ENTRY.method) === STORED,
    packed: zip.subarray(start, start + zip.readUInt32LE(at + ENTRY.packed)),
    size: zip.readUInt32LE(at + ENTRY.size),
  };
}
