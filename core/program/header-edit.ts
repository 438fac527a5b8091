import { Refusal } from '#core/messages/refusal';
import { decodeText, encodeText, wideEncoding } from './decode';
import {
  DEFAULT_HEADER,
  type Header,
  headerFields,
  MAX_COMMENT_LENGTH,
  mayPrecedeHeader,
} from './header';
import { isTapeFiller } from './program-text';

/**
 * A file as a string with one character for each of its bytes, or in UTF-16 for each pair. It goes
 * back to the same bytes, however ill-formed they are.
 */
interface Units {
  readonly size: 1 | 2;
  readonly text: string;
  toBytes(text: string): Uint8Array;
  /** The units that spell a text in this file's encoding. */
  spell(text: string): string;
}

const BYTE_ORDER_MARK = /^(?:\xef\xbb\xbf|\ufeff)/;

/**
 * The beginning of a file with its header changed or added. Only the field that changes is written:
 * every other byte stays, whatever the encoding and the line ends.
 */
export function withHeader(beginning: Uint8Array, change: Partial<Header>): Uint8Array {
  if (change.comment !== undefined) requireStorable(change.comment);
  const units = unitsOf(beginning);
  const { start, end, lineEnd } = placeOfHeader(units.text);
  const old = units.text.slice(start, end);
  const { comment = '', field } = headerFields(old) ?? {};
  const newComment = change.comment === undefined ? comment : units.spell(change.comment);
  const newFields =
    field !== undefined && change.attributes === undefined
      ? old.slice(1 + comment.length)
      : `,${fieldOf(change.attributes ?? DEFAULT_HEADER.attributes)},`;
  return Uint8Array.from([
    ...beginning.subarray(0, start * units.size),
    ...units.toBytes(`%${newComment}${newFields}${lineEnd}`),
    ...beginning.subarray(end * units.size),
  ]);
}

function requireStorable(comment: string): void {
  if (comment.length > MAX_COMMENT_LENGTH)
    throw new Refusal('service:comment.tooLong', { most: MAX_COMMENT_LENGTH });
  if (/[,\p{Cc}]/u.test(comment)) throw new Refusal('service:comment.badCharacter');
}

/** As the control writes it: `MX`, `-X`, `M--O`. An empty field would mean MX. */
function fieldOf(attributes: string): string {
  const places = /[HO]/.test(attributes) ? ['M', 'X', 'H', 'O'] : ['M', 'X'];
  return places.map((letter) => (attributes.includes(letter) ? letter : '-')).join('');
}

/** What the header takes the place of, and the line end that it needs if it is a new line. */
function placeOfHeader(text: string): { start: number; end: number; lineEnd: string } {
  let top = BYTE_ORDER_MARK.exec(text)?.[0].length ?? 0;
  while (isTapeFiller(text.charCodeAt(top))) top++;
  let loneMark: number | undefined;
  for (const { 0: line, index } of text.slice(top).matchAll(/[^\s;][^\r\n]*|;[^\r\n]*/g)) {
    const start = top + index;
    const trimmed = withoutTrailer(line);
    if (trimmed === '%') loneMark ??= start;
    if (mayPrecedeHeader(trimmed)) continue;
    if (trimmed.startsWith('%')) return { start, end: start + trimmed.length, lineEnd: '' };
    break;
  }
  // Filling in a tape's lone % leaves every block on its line.
  if (loneMark !== undefined) return { start: loneMark, end: loneMark + 1, lineEnd: '' };
  return { start: top, end: top, lineEnd: /\r\r\n|\r\n|\n\r|\r|\n/.exec(text)?.[0] ?? '\n' };
}

/** Not `trimEnd`, which would take the byte A0 off a letter in UTF-8. */
function withoutTrailer(line: string): string {
  let end = line.length;
  while (/[ \t]/.test(line.charAt(end - 1)) || isTapeFiller(line.charCodeAt(end - 1))) end--;
  return line.slice(0, end);
}

function unitsOf(bytes: Uint8Array): Units {
  const encoding = wideEncoding(bytes);
  return encoding ? wideUnits(bytes, encoding === 'utf-16le') : narrowUnits(bytes);
}

const asUnits = (codes: ArrayLike<number>): string =>
  Array.from(codes, (code) => String.fromCharCode(code)).join('');

function wideUnits(bytes: Uint8Array, isLittleEndian: boolean): Units {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = bytes.length >> 1;
  return {
    size: 2,
    text: asUnits(Array.from({ length }, (_, at) => view.getUint16(2 * at, isLittleEndian))),
    spell: (text) => text,
    toBytes(text) {
      const out = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++)
        out.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
      return new Uint8Array(out.buffer);
    },
  };
}

function narrowUnits(bytes: Uint8Array): Units {
  // The beginning of a file may end in the middle of a letter.
  const isUtf8 = !new TextDecoder().decode(bytes).slice(0, -1).includes('\ufffd');
  return {
    size: 1,
    text: asUnits(bytes),
    spell: (text) => asUnits(isUtf8 ? encodeText(text) : inWindows1252(text)),
    toBytes: (text) => Uint8Array.from(text, (unit) => unit.charCodeAt(0)),
  };
}

function inWindows1252(text: string): number[] {
  const codePage = decodeText(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Array.from(text, (character) => {
    if (!codePage.includes(character))
      throw new Refusal('service:comment.notInEncoding', { character });
    return codePage.indexOf(character);
  });
}
