import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readHeader } from '#core/program/header';
import { withHeader } from '#core/program/header-edit';
import { ProgramText } from '#core/program/program-text';

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  'utf8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  latin1: (text) => Buffer.from(text, 'latin1'),
  utf16le: (text) => Buffer.from(text, 'utf16le'),
  'utf16le with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'utf16be with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

const edited = (text, change) =>
  Buffer.from(withHeader(Buffer.from(text, 'latin1'), change)).toString('latin1');

describe('changing a header', () => {
  it.each([
    ['%LID,MX--,\r\nM30', { comment: 'CAP' }, '%CAP,MX--,\r\nM30'],
    ['%LID,M-\nM30', { comment: '' }, '%,M-\nM30'],
    ['%LID\nM30', { comment: 'CAP' }, '%CAP,MX,\nM30'],
    ['% L\xcdD ,MX,  \nM30', { attributes: 'X' }, '% L\xcdD ,-X,  \nM30'],
    ['%A,B\nM30', { attributes: 'OM' }, '%A,B,M--O,\nM30'],
    ['%LID,MX,\x03', { attributes: '' }, '%LID,--,\x03'],
    ['%voil\xc3\xa0\nM30', { attributes: 'X' }, '%voil\xc3\xa0,-X,\nM30'],
    ['\0\0%\n;note\n%LID,MX,\nM30', { attributes: 'HMX' }, '\0\0%\n;note\n%LID,MXH-,\nM30'],
    ['%\nG0 X1\n%\n', { comment: 'LID' }, '%LID,MX,\nG0 X1\n%\n'],
    ['G0 X1\r\nM30', { attributes: 'X' }, '%,-X,\r\nG0 X1\r\nM30'],
    ['\xef\xbb\xbfM30', { comment: 'LID' }, '\xef\xbb\xbf%LID,MX,\nM30'],
    ['', { comment: 'LID' }, '%LID,MX,\n'],
  ])('of %j by %j gives %j', (before, change, after) => {
    expect(edited(before, change)).toBe(after);
  });

  it.each(Object.keys(ENCODINGS))("writes a comment in the file's own encoding: %s", (name) => {
    const file = (comment) => ENCODINGS[name](`%${comment},MX,\r\nG0 X1 ;Ø12\r\nM30\r\n`);
    expect(Buffer.from(withHeader(file('LID'), { comment: 'PIÑÓN' }))).toEqual(file('PIÑÓN'));
  });

  it('keeps ill-formed UTF-16 as it is', () => {
    const file = (field) => Buffer.from(`\ufeff%LID,${field},\n;\ud800\nM30`, 'utf16le');
    const odd = (bytes) => Buffer.concat([bytes, Buffer.of(7)]);
    expect(Buffer.from(withHeader(odd(file('MX')), { attributes: 'M' }))).toEqual(odd(file('M-')));
  });

  it.each([
    ['A'.repeat(21), 'service:comment.tooLong'],
    ['LID,X', 'service:comment.badCharacter'],
    ['LID\nG0 Z-99', 'service:comment.badCharacter'],
    ['ВАЛ', 'service:comment.notInEncoding'],
  ])('refuses the comment %j', (comment, key) => {
    expect(() => edited('%LID,MX,\n;\xd812\nM30', { comment })).toThrow(key);
  });

  it('is read back as it was given, and leaves the blocks alone', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.values(ENCODINGS)),
        fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
        fc.constantFrom('', '%\n', '%OLD\n', '\n%OLD,M--O-\n', ';note\n%OLD,-X,\n'),
        fc.stringMatching(/^[A-ZÑ0-9%;(][A-Z -]{0,18}[A-Z]$/),
        fc.subarray([...'OHMX']),
        (encode, lineEnd, top, comment, letters) => {
          const blocks = 'G0 X1 ;Ø12\nM30\n'.replaceAll('\n', lineEnd);
          const header = { comment, attributes: letters.join('') };
          const file = withHeader(encode(top.replaceAll('\n', lineEnd) + blocks), header);
          const tail = encode(blocks).subarray(3);
          expect(readHeader(new ProgramText('', file))).toEqual(header);
          expect(Buffer.from(file.subarray(-tail.length))).toEqual(tail);
        },
      ),
      { seed: 8055, numRuns: 300 },
    );
  });
});
