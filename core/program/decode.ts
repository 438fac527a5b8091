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

/** Undefined when the code page lacks one of the characters. */
export function encodeWindows1252(text: string): Uint8Array | undefined {
  const codes = Array.from(text, (character) => {
    const special = WINDOWS_1252_FROM_0X80.indexOf(character);
    const code = character.codePointAt(0) ?? 0;
    if (special >= 0) return 0x80 + special;
    return code < 0x80 || (code >= 0xa0 && code <= 0xff) ? code : -1;
  });
  return codes.includes(-1) ? undefined : Uint8Array.from(codes);
}

/** The text of bytes that are valid UTF-8 throughout. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The reverse of `toByteText`: gives a text the encoding and the byte-order mark of a file. */
export function fromByteText(bytes: Uint8Array, like: Uint8Array): Uint8Array {
  const encoding = wideEncoding(like);
  if (!encoding) return joinBytes([like.subarray(0, like.length - toByteText(like).length), bytes]);
  const hasMark = (like[0] ?? 0) + (like[1] ?? 0) === 0xff + 0xfe;
  const text = (hasMark ? '\ufeff' : '') + lenientDecoder.decode(bytes);
  const wide = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    wide.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
  }
  return new Uint8Array(wide.buffer);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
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
