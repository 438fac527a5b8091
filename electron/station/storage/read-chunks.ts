import { createReadStream } from 'node:fs';
import { fileRefusal } from '../files';

/** A file, or a stretch of it, in pieces small enough to be worked on between other things. */
export async function* readChunks(
  path: string,
  stretch: { start?: number; end?: number } = {},
): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, stretch);
  } catch (error) {
    throw fileRefusal(path, error);
  }
}
