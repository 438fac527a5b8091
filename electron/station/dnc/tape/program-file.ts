import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { ProgramSource } from '#core/dnc/tape/make-tape';
import { encodeText, wideEncoding } from '#core/program/decode';
import { ProgramText } from '#core/program/program-text';
import { asProgram, fileRefusal, readUserFile } from '../../files';

const PIECE_BYTES = 1 << 18;

const isLineEnd = (byte: number | undefined): boolean => byte === 0x0a || byte === 0x0d;

/** A program on disk. Read in pieces, it may have any length. */
export function programFile(path: string, name = path): ProgramSource {
  const whole = (): ProgramText => asProgram(name, readUserFile(path));
  return {
    name,
    whole,
    *pieces() {
      // Whatever is no plain file is refused with its reason, or else is a pipe and can be read once.
      if (statSync(path, { throwIfNoEntry: false })?.isFile()) yield* piecesOf(path, name);
      else yield whole();
      return undefined;
    },
  };
}

function* piecesOf(path: string, name: string): Generator<ProgramText> {
  let firstLine = 1;
  let rest: Uint8Array = new Uint8Array();
  for (const chunk of chunksOf(path)) {
    const bytes = Buffer.concat([rest, chunk]);
    if (firstLine === 1) asProgram(name, bytes);
    // The last line may be cut short, and so may the line end before it.
    const lastLine =
      bytes.findLastIndex(
        (byte, at) => isLineEnd(byte) && at + 1 < bytes.length && !isLineEnd(bytes[at + 1]),
      ) + 1;
    rest = bytes.subarray(lastLine);
    if (lastLine === 0) continue;
    yield new ProgramText(name, bytes.subarray(0, lastLine), { firstLine });
    // With a line after them, blank lines at the end are counted too.
    firstLine +=
      new ProgramText(name, Buffer.concat([bytes.subarray(0, lastLine), encodeText(';')]))
        .lineCount - 1;
  }
  yield new ProgramText(name, rest, { firstLine });
}

/** UTF-16 comes as UTF-8, and anything else as it is. */
function* chunksOf(path: string): Generator<Uint8Array> {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const buffer = new Uint8Array(PIECE_BYTES);
    let size = readSync(file, buffer);
    const encoding = wideEncoding(buffer.subarray(0, size));
    const decoder = encoding && new TextDecoder(encoding);
    for (; size > 0; size = readSync(file, buffer)) {
      const chunk = buffer.subarray(0, size);
      yield decoder ? encodeText(decoder.decode(chunk, { stream: true })) : chunk;
    }
  } catch (error) {
    throw fileRefusal(path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
