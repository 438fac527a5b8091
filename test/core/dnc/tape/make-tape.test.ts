import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toAscii } from '#core/dnc/ascii';
import { made, tape } from './support';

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
    ['a minus sign from a word processor', 'G1 X−5', 5],
    ['a control character inside a number', 'G1 X1\x045', 6],
    ['a digit that only looks like one', '  G1 X2²', 8],
  ])('is refused for %s, which has no safe stand-in', (_, block, column) => {
    expect(() => tape(`%A,MX,\n${block}`, { kind: 'iso' })).toThrow(
      refusedAt({ code: 'unsafe-character', line: 2, column }),
    );
  });

  it('is refused for two programs in one file', () => {
    expect(() => tape('%A,MX,\nM30\n%B,MX,\nM30')).toThrow(refusedAt({ line: 3 }));
  });

  it('is refused for a program without blocks', () => {
    expect(() => tape('%A,MX,\n\n%')).toThrow('translation:tape.empty');
  });
});

describe('a checked tape', () => {
  it('is refused at the first faulty block', () => {
    expect(() => tape('%A,MX,\nG0 X1\nG1 X1,5\nG1 X2,5')).toThrow(refusedAt({ line: 3 }));
  });

  it('keeps valid blocks that only the simulator cannot run', () => {
    const blocks = 'G75 X9\n(PROBE 1, B2)\nM30\n';
    expect(tape(blocks)).toBe(`%,MX,\n${blocks}\x04`);
  });
});

describe("a machine's tape", () => {
  it('is stripped of comments and spaces, but not within a text or a statement', () => {
    const source = '; TITLE\n/ ; NOTE\nN5 ; LABEL\nG1 X1 F9 ; CUT\n(IF P1 EQ 2 MSG "A; B")';
    expect(made(source, { stripsComments: true, stripsSpaces: true }).blocks).toEqual([
      'N5;',
      'G1X1F9',
      '(IF P1 EQ 2 MSG "A; B")',
    ]);
  });

  it('has its leader, and counts every byte', () => {
    const { wire, totalBytes } = made('M30', { leader: 3, lineEnd: 'crlf' });
    expect([wire, totalBytes]).toEqual(['\0\0\0%,MX,\r\nM30\r\n\x04', 16]);
  });

  it('warns when it does not fit, unless it is drip-fed', () => {
    expect(made('G0 X100\nM30', { freeMemory: 11 }).warnings.join()).toContain(
      '12 bytes, and MILL has 11 free',
    );
    expect(made('G0 X100\nM30', { freeMemory: 12 }).warnings).toEqual([]);
    expect(made('G0 X100\nM30', { freeMemory: 11, use: 'drip' }).warnings).toEqual([]);
  });

  it.each([
    ['iso', '%\nO12 (Größe)\nM30\n%', '%\nO12 (GROSSE)\nM30\n%\n'],
    ['mefi', '%7\nN1 M30\n*', '%7\nN1 M30\n*\n'],
    ['sinumerik800', '%MPF 1\nM30\n%SPF 2\nM17', '%MPF 1\nM30\n%SPF 2\nM17\n\x03'],
  ])('for %s keeps its own headers, and says that it is unchecked', (kind, source, expected) => {
    const { wire, warnings } = made(source, { kind, leader: 0, lineEnd: 'lf' });
    expect([wire, warnings.length]).toEqual([expected, 1]);
  });
});

describe('a drip feed', () => {
  const drip = (source) => made(source, { use: 'drip' });

  it('leaves a program without jumps as it is', () => {
    expect(drip('G81 Z2 I-5 ; (GOTO N1)\n(MSG "RPT")')).toMatchObject({
      isTranslated: false,
      blockCount: 2,
    });
  });

  it('writes loops out', () => {
    expect(drip('N1 G91 X5\n(RPT N1,N1) N2').blocks.slice(-2)).toEqual(['X5', 'X5']);
  });

  it('leaves calls to subroutines that only the control has, and says so', () => {
    const { blocks, warnings } = drip('G0 X1\n(CALL 9001)');
    expect([blocks, warnings.join()]).toEqual([
      ['G0 X1', '(CALL 9001)'],
      expect.stringContaining("control's memory"),
    ]);
  });

  it('sends nothing of a program whose fault shows only in a run', () => {
    expect(() => drip('N1 G91 X5\n(GOTO N2)')).toThrow(refusedAt({ code: '1059', line: 2 }));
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
