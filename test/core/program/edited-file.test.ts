import { describe, expect, it } from 'vitest';
import { type Edit, EditedFile } from '#core/program/edited-file';

const utf8 = (text: string) => Buffer.from(text);
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function edited(bytes: Buffer, ...edits: Edit[]) {
  const file = new EditedFile(bytes);
  for (const edit of edits) file.apply(edit);
  const { bytes: stored, isRecoded } = file.toFile();
  return { bytes: Buffer.from(stored), isRecoded, lines: file.textLines() };
}

describe('an edited file', () => {
  const ENCODINGS = {
    'UTF-8': utf8,
    'UTF-8 with a mark': (text: string) => utf8(`\ufeff${text}`),
    'Windows-1252': latin1,
    'UTF-16': utf16,
    'UTF-16 with a mark': (text: string) => utf16(`\ufeff${text}`),
    'big-endian UTF-16': (text: string) => utf16(`\ufeff${text}`).swap16(),
  };

  it.each(Object.entries(ENCODINGS))('stays in %s, with its line ends', (_, encode) => {
    for (const end of ['\n', '\r\n', '\r', '\n\r', '\r\r\n']) {
      const file = (...lines: string[]) => encode(lines.join(end) + end);
      expect(edited(file('%AÑO,MX,', 'X1', 'X2'), [[1, 1, ['X3 ;Ø', 'X4']]])).toEqual({
        bytes: file('%AÑO,MX,', 'X3 ;Ø', 'X4', 'X2'),
        isRecoded: false,
        lines: ['%AÑO,MX,', 'X3 ;Ø', 'X4', 'X2'],
      });
    }
  });

  it('keeps the leader, the trailer and the odd line ends of lines that are not touched', () => {
    const { bytes } = edited(utf8('\x12X1\r\nX2\nX3\rX4\r\n\x04'), [[3, 1, ['X4', 'X5']]]);
    expect(bytes).toEqual(utf8('\x12X1\r\nX2\nX3\rX4\r\nX5\r\n\x04'));
  });

  it('says so when its code page cannot hold what was typed', () => {
    expect(edited(latin1(';Ñ\nX1'), [[1, 1, ['X1 ;⌀']]])).toMatchObject({
      bytes: utf8(';Ñ\nX1 ;⌀'),
      isRecoded: true,
    });
    expect(edited(latin1(';Ñ\nX1'), [[1, 1, [';€']]]).bytes).toEqual(latin1(';Ñ\n;\x80'));
  });

  it('may begin empty', () => {
    expect(edited(utf8(''), [[0, 1, ['X1', 'X2']]]).bytes).toEqual(utf8('X1\r\nX2'));
  });

  it('takes no edit that does not fit', () => {
    expect(() => edited(utf8('X1'), [[1, 1, []]])).toThrow(RangeError);
  });
});
