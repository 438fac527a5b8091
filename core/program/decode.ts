/** Bytes looked at to tell what kind of file this is. */
const SAMPLE_SIZE = 4096;

/** Where Windows-1252 differs from Latin-1. Some versions of Node decode the one as the other. */
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const encoder = new TextEncoder();
const lenientDecoder = new TextDecoder();

/**
 * Brings a file in UTF-8 or UTF-16 to UTF-8 without a byte-order mark. A file in an 8-bit code page
 * stays as it is: blocks are ASCII, and `decodeText` deals with comments when they are shown.
 */
export function toByteText(file: Uint8Array): Uint8Array {
  const encoding = wideEncoding(file);
  if (encoding) return encoder.encode(new TextDecoder(encoding).decode(file));
  // A plain view, because Node's Buffer would make the scanner's array reads polymorphic.
  const start = file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf ? 3 : 0;
  return new Uint8Array(file.buffer, file.byteOffset + start, file.length - start);
}

/** Reads bytes as UTF-8 where they are valid as such, and otherwise as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const text = lenientDecoder.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  return Array.from(
    bytes,
    (byte) => WINDOWS_1252_FROM_0X80[byte - 0x80] ?? String.fromCharCode(byte),
  ).join('');
}

export function encodeText(text: string): Uint8Array {
  return encoder.encode(text);
}

/** UTF-16 shows in its mark or, as programs are mostly ASCII, in every second byte being zero. */
export function wideEncoding(file: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (file[0] === 0xff && file[1] === 0xfe) return 'utf-16le';
  if (file[0] === 0xfe && file[1] === 0xff) return 'utf-16be';
  let [little, big, narrow] = [0, 0, 0];
  for (let at = 0; at + 1 < Math.min(file.length, SAMPLE_SIZE); at += 2) {
    if (file[at] && file[at + 1]) narrow++;
    else if (file[at]) little++;
    else if (file[at + 1]) big++;
  }
  if (Math.max(little, big) <= 2 * narrow + 1) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}
