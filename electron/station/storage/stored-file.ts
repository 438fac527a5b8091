import { readFileSync, renameSync } from 'node:fs';
import { basename } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import type { KeyIn, Message, MessageValues } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { errorCode, errorDetail, readUserFile } from '../files';
import { firstIssue } from '../validation';

export interface StoredFormat<Value> {
  /** Goes up with every change that an older program could not read. */
  readonly version: number;
  readonly schema: z.ZodType<Value>;
  readonly initial: Value;
}

const envelopeSchema = z.object({ version: z.int().min(1), data: z.unknown() });

/** Reads a stored value without touching its file, which a running station may own. */
export function peekStored<Value>(
  path: string,
  format: Omit<StoredFormat<Value>, 'initial'>,
): Value {
  return parseStored(path, readUserFile(path), format);
}

/** `file` is what a refusal calls these bytes. */
export function parseStored<Value>(
  file: string,
  bytes: Uint8Array,
  format: Omit<StoredFormat<Value>, 'initial'>,
): Value {
  const json = new TextDecoder().decode(bytes);
  try {
    const { version, data } = envelopeSchema.parse(JSON.parse(json));
    if (version <= format.version) return format.schema.parse(data);
  } catch (error) {
    throw new Refusal('dnc:stored.damaged', { file, detail: faultIn(error) });
  }
  throw new Refusal('dnc:stored.newer', { file });
}

export function storedText(version: number, data: unknown): string {
  return `${JSON.stringify({ version, data }, null, 2)}\n`;
}

function faultIn(error: unknown): string {
  return error instanceof z.ZodError ? firstIssue(error) : errorDetail(error);
}

/** A value kept in a versioned JSON file. A file that cannot be understood is never overwritten. */
export class StoredFile<Value> {
  private current: Value;
  private writable = true;
  private unsaved = false;
  private saving: Promise<void> | undefined;

  constructor(
    private readonly path: string,
    private readonly format: StoredFormat<Value>,
    private readonly notify: (notice: Message) => void,
  ) {
    this.current = this.load() ?? format.initial;
  }

  get value(): Value {
    return this.current;
  }

  /** Saves in the background. Values are immutable, so the same object needs no saving. */
  set(value: Value): void {
    if (value === this.current) return;
    this.current = value;
    this.unsaved = true;
    void this.flush();
  }

  /** Resolves when the latest value is on disk, or a notice has said why it is not. */
  flush(): Promise<void> {
    if (this.unsaved && this.writable) this.saving ??= this.save();
    return this.saving ?? Promise.resolve();
  }

  private async save(): Promise<void> {
    try {
      while (this.unsaved) {
        this.unsaved = false;
        await writeFileAtomic(this.path, storedText(this.format.version, this.current));
      }
    } catch (error) {
      this.unsaved = true;
      this.tell('stored.notSaved', { detail: errorCode(error) ?? errorDetail(error) });
    }
    this.saving = undefined;
  }

  private load(): Value | undefined {
    try {
      return this.parse(readFileSync(this.path, 'utf8'));
    } catch (error) {
      if (errorCode(error) === 'ENOENT') {
        this.unsaved = true;
      } else {
        this.writable = false;
        this.tell('stored.unreadable', { detail: errorCode(error) ?? errorDetail(error) });
      }
      return undefined;
    }
  }

  private parse(json: string): Value | undefined {
    try {
      // Windows editors may add a byte-order mark, which trimming removes.
      const { version, data } = envelopeSchema.parse(JSON.parse(json.trim()));
      if (version <= this.format.version) return this.format.schema.parse(data);
      this.writable = false;
      this.tell('stored.newer');
    } catch (error) {
      this.setAside(faultIn(error));
    }
    return undefined;
  }

  private setAside(detail: string): void {
    const kept = `${this.path}.damaged-${new Date().toISOString().replaceAll(':', '-')}`;
    renameSync(this.path, kept);
    this.unsaved = true;
    this.tell('stored.damaged', { detail, kept: basename(kept) });
  }

  private tell(key: KeyIn<'station'>, values: MessageValues = {}): void {
    this.notify({ key: `station:${key}`, values: { file: this.path, ...values } });
  }
}
