import {
  closeSync,
  ftruncateSync,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TapeBlock } from '#core/dnc/tape/clean';
import type { BlockStore } from '#core/dnc/tape/make-tape';
import { fileRefusal } from '../../files';

const BUFFER_BYTES = 1 << 16;

/**
 * A tape's blocks in a temporary file. All of it is thus checked before its first byte leaves, it
 * takes no memory, and the program may be edited while it is being sent.
 */
export class Spool {
  private readonly file: string;

  /** Another thread can take up a spool by its `folder`. */
  constructor(readonly folder = newFolder()) {
    this.file = join(folder, 'blocks');
  }

  fill<Result>(work: (store: BlockStore) => Result): Result {
    const file = this.attempt(() => openSync(this.file, 'a'));
    let unwritten = '';
    const flush = (): void => {
      // A write may take only a part, as when the disk is nearly full.
      for (let bytes = Buffer.from(unwritten, 'latin1'); bytes.length > 0;) {
        bytes = bytes.subarray(this.attempt(() => writeSync(file, bytes)));
      }
      unwritten = '';
    };
    try {
      const result = work({
        add({ text, line }) {
          unwritten += `${line} ${text}\n`;
          if (unwritten.length >= BUFFER_BYTES) flush();
        },
        clear() {
          unwritten = '';
          ftruncateSync(file);
        },
      });
      flush();
      return result;
    } finally {
      closeSync(file);
    }
  }

  *blocks(): Generator<TapeBlock, undefined> {
    const file = this.attempt(() => openSync(this.file, 'r'));
    const buffer = Buffer.alloc(BUFFER_BYTES);
    try {
      for (let rest = '', size; (size = this.attempt(() => readSync(file, buffer))) > 0;) {
        const records = (rest + buffer.toString('latin1', 0, size)).split('\n');
        rest = records.pop() ?? '';
        for (const record of records) {
          yield { line: parseInt(record, 10), text: record.slice(record.indexOf(' ') + 1) };
        }
      }
    } finally {
      closeSync(file);
    }
  }

  discard(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private attempt<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw fileRefusal(this.file, error);
    }
  }
}

function newFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'panel8055-tape-'));
  } catch (error) {
    throw fileRefusal(tmpdir(), error);
  }
}
