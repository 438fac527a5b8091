import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toAscii } from '#core/dnc/ascii';
import { blockAt, checkedTape, type TapeFormat, toTape } from '#core/dnc/tape';
import { ProgramText } from '#core/program/program-text';

const LF_EOT: TapeFormat = { lineEnd: 'lf', endCharacter: 'eot' };

const program = (content: string | Uint8Array) => new ProgramText('part.nc', content);
const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
const tape = (content: string | Uint8Array, format = LF_EOT) =>
  asText(toTape(program(content), format));
const refusedAt = (place: object) =>
  expect.objectContaining({ diagnostic: expect.objectContaining({ file: 'part.nc', ...place }) });

describe('a tape', () => {
  it('is the header, the blocks in upper case, and the end character', () => {
    expect(tape('\ufeff%\r\n%Bracket,MX,\r\n\r\n  n10 g1\tx5 f100 \r\nm30\r\n\r\n%\r\n')).toBe(
      '%BRACKET,MX,\nN10 G1 X5 F100\nM30\n\x04',
    );
  });

  it.each([
    ['lf', 'eot', '%A,MX,\nM30\n\x04'],
    ['cr', 'esc', '%A,MX,\rM30\r\x1b'],
    ['lfcr', 'sub', '%A,MX,\n\rM30\n\r\x1a'],
    ['crlf', 'etx', '%A,MX,\r\nM30\r\n\x03'],
  ] as const)('ends lines with %s and itself with %s', (lineEnd, endCharacter, expected) => {
    expect(tape('%A,MX,\nM30', { lineEnd, endCharacter })).toBe(expected);
  });

  it.each([
    ['is added where there is none', '', '%,MX,'],
    ['keeps its attributes, without padding', '%HOME,-X,', '%HOME,X,'],
    ['gains the attributes that it lacks', '%HOME', '%HOME,MX,'],
    ['is cut to 20 characters', '%ABCDEFGHIJKLMNOPQRSTUVWXYZ,MX,', '%ABCDEFGHIJKLMNOPQRST,MX,'],
    ['has no comma in its comment', '%LID 2,5,MX,', '%LID 2 5,MX,'],
  ])('has a header that %s', (_, header, expected) => {
    expect(tape(`${header}\nM30`)).toBe(`${expected}\nM30\n\x04`);
  });

  it('spells comments in ASCII, whatever the encoding', () => {
    const source = 'T1 ;Fräser ø6 90° Größe 1½';
    for (const encoding of ['utf8', 'latin1', 'utf16le'] as const) {
      expect(tape(Buffer.from(source, encoding))).toContain('T1 ;FRASER O6 90DEG GROSSE 1 1/2\n');
    }
  });

  it('lets no control character in a comment end or hold the transfer', () => {
    expect(tape('G0 X1 ;a\x04b\x13c\nM30')).toBe('%,MX,\nG0 X1 ;A B C\nM30\n\x04');
  });

  it('does not let a curly quote close a message', () => {
    expect(tape('(MSG "6” drill; é")')).toContain(`(MSG "6'' DRILL; E")`);
  });

  it('drops the padding that a punch leaves between blocks', () => {
    expect(tape('G0 X1\n\0\0\0M30')).toBe('%,MX,\nG0 X1\nM30\n\x04');
  });

  it.each([
    ['a minus sign from a word processor', '(P100=−5)', 7],
    ['a control character inside a number', '(P100=1\x045)', 8],
    ['a digit that only looks like one', '  (P100=2²)', 10],
  ])('is refused for %s, which has no safe stand-in', (_, block, column) => {
    expect(() => tape(`%A,MX,\n${block}`)).toThrow(
      refusedAt({ code: 'unsafe-character', line: 2, column }),
    );
  });

  it('is refused for two programs in one file', () => {
    expect(() => tape('%A,MX,\nM30\n%B,MX,\nM30')).toThrow(refusedAt({ line: 3 }));
  });

  it('is refused for a program without blocks', () => {
    expect(() => tape('%A,MX,\n\n%')).toThrow('station:tape.empty');
  });
});

describe('a checked tape', () => {
  it('is refused at the first faulty block', () => {
    expect(() => checkedTape(program('%A,MX,\nG0 X1\nG1 X1,5\nG1 X2,5'), LF_EOT)).toThrow(
      refusedAt({ line: 3 }),
    );
  });

  it('keeps valid blocks that only the simulator cannot run', () => {
    const blocks = 'G72 S2\n(P100 = PLCC1)\nG81 G98 Z2 I-10\nM30\n';
    expect(asText(checkedTape(program(blocks), LF_EOT))).toBe(`%,MX,\n${blocks}\x04`);
  });
});

describe('text for the wire', () => {
  it('is printable ASCII, and gains no quote, semicolon or per cent sign', () => {
    const marks = (text: string) => text.replace(/[^";%]/g, '');
    const lookalikes = fc.string({ unit: fc.constantFrom('\u037e', '＂', '％', '；', '”', '"') });
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), lookalikes), (text) => {
        expect(toAscii(text)).toMatch(/^[ -`{-~]*$/);
        expect(marks(toAscii(text))).toBe(marks(text));
      }),
    );
  });
});

describe('the block being sent', () => {
  const bytes = Buffer.from('%,MX,\r\nG0 X1\r\nM30\r\n\x04');
  it.each([
    [0, ''],
    [7, '%,MX,'],
    [8, 'G0 X1'],
    [bytes.length, 'M30'],
  ])('after %i bytes is "%s"', (sent, block) => {
    expect(blockAt(bytes, sent)).toBe(block);
  });
});
