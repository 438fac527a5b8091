import { Zip, ZipDeflate } from 'fflate';
import { Refusal } from '#core/messages/refusal';
import { MAX_FILE_BYTES } from '../../files';

/** What a zip file may hold. They bind writing too, so that whatever is written can be read back. */
export const ZIP_LIMITS = { files: 60_000, bytes: 2_000_000_000 } as const;

export type Chunks = AsyncIterable<Uint8Array> | readonly Uint8Array[];

export function zipTooLarge(): Refusal {
  return new Refusal('service:zip.tooLarge', {
    files: ZIP_LIMITS.files,
    unpacked: ZIP_LIMITS.bytes / 1e6,
    packed: MAX_FILE_BYTES / 1e6,
  });
}

/** Packs files a chunk at a time, so that no step takes long. */
export class ZipWriter {
  private readonly parts: Uint8Array[] = [];
  private readonly sizes = { files: 0, unpacked: 0, packed: 0 };
  private readonly zip = new Zip((error, part) => {
    if (error) throw error;
    this.parts.push(part);
    this.sizes.packed += part.length;
  });

  async add(name: string, chunks: Chunks): Promise<void> {
    const { sizes } = this;
    const file = new ZipDeflate(name, { level: 3 });
    this.zip.add(file);
    sizes.files++;
    let size = 0;
    for await (const chunk of chunks) {
      file.push(chunk);
      size += chunk.length;
      sizes.unpacked += chunk.length;
      if (size > MAX_FILE_BYTES) throw zipTooLarge();
      this.requireWithinLimits();
    }
    file.push(new Uint8Array(), true);
  }

  end(): Uint8Array {
    this.zip.end();
    this.requireWithinLimits();
    return Buffer.concat(this.parts);
  }

  private requireWithinLimits(): void {
    const { files, unpacked, packed } = this.sizes;
    if (files > ZIP_LIMITS.files || unpacked > ZIP_LIMITS.bytes || packed > MAX_FILE_BYTES)
      throw zipTooLarge();
  }
}
