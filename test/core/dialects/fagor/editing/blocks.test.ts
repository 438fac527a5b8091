import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fagorEditing as language } from '#core/dialects/fagor/editing/fagor-editing';

describe('fixes', () => {
  it.each([
    ['GO1 X1O Y2OO.O', 'G01 X10 Y200.0'],
    ['N1O MO3', 'N10 M03'],
    ['G1 X1,5 ; 1,5 TO GO', 'G1 X1.5 ; 1,5 TO GO'],
    ['G0 Z5 (CLEAR)', 'G0 Z5 ; CLEAR'],
    ['/N5 F200 Y2 X1 G1', '/N5 G1 X1 Y2 F200'],
    ['M3 S900 D1 T1', 'S900 T1 D1 M3'],
    ['M8 M3 X-P100 G90 G0', 'G90 G0 X-P100 M8 M3'],
    ['f1o x2 g1', 'g1 x2 f10'],
    // Words that belong to a code stay with it.
    ['M19 S90 X5', 'X5 M19 S90'],
    ['G1 X10 G36 R5 Y0', 'G1 G36 R5 X10 Y0'],
    // A helix names its linear axis after the centre.
    ['F9 G2 Y0 X0 I5 J0 Z-3 K1', 'G2 X0 Y0 I5 J0 Z-3 K1 F9'],
    ['G81 I-9 Z2 Y1 X1 G99 F80', 'G81 G99 X1 Y1 Z2 I-9 F80'],
    ['G87 Z2 I-9 K20 J30 B3 D2 F80 D1 T1', 'G87 Z2 I-9 J30 K20 B3 D2 F80 T1 D1'],
  ])('turn %s into %s', (typed, fixed) => {
    expect(language.fixFor(typed)).toBe(fixed);
  });

  it.each([
    ['a sound block', 'G1 X1'],
    ['a jump without its brackets', 'GOTO 10'],
    ['a mistyped statement', '(GOTTO N10)'],
    ['an O that would lengthen the number before it', 'X10 O5'],
    ["another control's program number", 'O1234'],
    ['two blocks run together', 'G0 X1 G1 X2'],
    ['a label gone astray', 'G1 N10 X5'],
  ])('leave alone %s', (_, block) => {
    expect(language.fixFor(block)).toBeUndefined();
  });

  it('restore the order of the manual from any shuffle', () => {
    const words = ['G1', 'X1', 'Y-2', 'Z.3', 'F4', 'S5', 'T6', 'D7', 'M8'];
    fc.assert(
      fc.property(fc.shuffledSubarray(words, { minLength: 2 }), (shuffled) => {
        const block = shuffled.join(' ');
        const ordered = words.filter((word) => shuffled.includes(word)).join(' ');
        expect(language.fixFor(block) ?? block).toBe(ordered);
      }),
      { seed: 8055 },
    );
  });
});

describe('a block alone', () => {
  it('has its fault pointed out', () => {
    expect(language.faultIn('G1 Y1 X2')).toMatchObject({ severity: 'error', column: 7 });
    expect(language.faultIn('%PART,MX,')?.severity).toBe('error');
  });

  it.each(['(SUB 1)', '(GOTO N5)', 'N5 ; REMARK', '', '%'])('may be "%s"', (block) => {
    expect(language.faultIn(block)).toBeUndefined();
  });

  it('is only warned of where a real control would take it', () => {
    expect(language.faultIn('G23')?.severity).toBe('warning');
  });

  it.each([
    ['/N1 G1 X - P2 F3 ;G0', 'label:/N1|code:G1|coordinate:X - P2|function:F3|comment:;G0'],
    ['(IF P1EQ2 GOTON7)', 'keyword:IF|parameter:P1|keyword:EQ|keyword:GOTO|label:N7'],
    ['(MSG "A;B") ;C', 'keyword:MSG|text:"A;B"|comment:;C'],
    ['%PART,MX,', 'comment:%PART,MX,'],
  ])('%s is coloured by its parts', (line, parts) => {
    const spans = language.spansOf(line);
    expect(spans.map(({ kind, from, to }) => `${kind}:${line.slice(from, to)}`).join('|')).toBe(
      parts,
    );
  });
});

it.each([
  [['%A,MX,', 'X1'], 1, 2],
  [['%', '; NOTE', '%A,MX,', 'X1', '%'], 3, 4],
  [['; NOTE', 'X1'], 0, 2],
  [['%,MX,'], 1, 1],
])('finds the blocks of %j', (lines, from, to) => {
  expect(language.bodyOf(lines.length, (index) => lines[index])).toEqual({ from, to });
});

it('warns of a block that has been joined to the header', () => {
  expect(language.faultInHeader('%A,MX,G0 X1')).toMatchObject({ severity: 'warning', column: 7 });
  expect(language.faultInHeader('%A, B,MX--,')).toBeUndefined();
});
