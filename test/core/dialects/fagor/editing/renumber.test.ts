import { describe, expect, it } from 'vitest';
import type { Renumbering } from '#core/dialects/editing-language';
import { renumber } from '#core/dialects/fagor/editing/renumber';
import { libraryOf } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';

function renumbered(program: string, plan: Partial<Renumbering> = {}, other = ''): string {
  const programs = libraryOf([new ProgramText('000002.PIM', other)]);
  const whole = { start: 10, step: 10, scope: 'labelled', ...plan } as const;
  return renumber(program.split(' | '), whole, { number: 1, programs }).join(' | ');
}

describe('renumbering', () => {
  const LOOP = '%P,MX, | N7 X1 | ; N7 | Y1 | /N3 X2 | (GOTO N3) ; GOTO N3';

  it.each([
    ['labelled', '%P,MX, | N10 X1 | ; N7 | Y1 | /N20 X2 | (GOTO N20) ; GOTO N3'],
    ['all', '%P,MX, | N10 X1 | ; N7 | N20 Y1 | /N30 X2 | N40 (GOTO N30) ; GOTO N3'],
    ['targets', '%P,MX, | X1 | ; N7 | Y1 | /N10 X2 | (GOTO N10) ; GOTO N3'],
  ] as const)('labels the %s blocks', (scope, expected) => {
    expect(renumbered(LOOP, { scope })).toBe(expected);
  });

  it.each([
    [
      'labels that change places',
      'N20 X1 | N10 X2 | (RPT N20,N10)N3',
      'N10 X1 | N20 X2 | (RPT N10,N20)N3',
    ],
    [
      'small letters and tabs',
      '\tn1 x1 | (if p1 eq 1 goto\tn1)',
      '\tN10 x1 | (if p1 eq 1 goto\tn10)',
    ],
    [
      'both branches',
      'N1 X1 | N2 (IF P1 GOTO N1 ELSE GOTO N2)',
      'N10 X1 | N20 (IF P1 GOTO N10 ELSE GOTO N20)',
    ],
    [
      'a repeated label',
      'N1 X1 | N5 X2 | N1 X3 | (RPT N5,N1)',
      'N10 X1 | N20 X2 | N10 X3 | (RPT N20,N10)',
    ],
    ["another program's labels", 'N1 (RPT N1,N2,P2)', 'N10 (RPT N1,N2,P2)'],
    ['messages', 'N1 (MSG "ß GOTO N1")', 'N10 (MSG "ß GOTO N1")'],
    [
      'a pocket',
      'G66 R1 I2 S2 E3 | N1 X1 | N2 X2 | N3 X3',
      'G66 R10 I20 S20 E30 | N10 X1 | N20 X2 | N30 X3',
    ],
    ['an outline kept elsewhere', 'G66 R1 S1 E3 Q2 | N1 X1', 'G66 R10 S1 E3 Q2 | N10 X1'],
  ])('keeps right %s', (_, program, expected) => {
    expect(renumbered(program)).toBe(expected);
  });

  it.each([
    ['N1 X1 | (GOTO NP100)', 'computed'],
    ['N1 X1 | (GOTO N1+P1)', 'computed'],
    ['N1 X1 | (P1=BLKN)', 'computed'],
    ['N1 X1 | (GOTO N10)', 'missing'],
    ['N1 X1 | N1O X2', 'badLabel'],
    ['N1 X1 | N X2', 'badLabel'],
    ['N1 X1 | (RPT N1,N1,P1)', 'outside'],
  ])('refuses %s, naming the line', (program, why) => {
    const diagnostic = { file: '000001.PIM', line: 2, message: { key: `edit:renumber.${why}` } };
    expect(refusalOf(() => renumbered(program))).toMatchObject({ diagnostic });
  });

  it('refuses when another program repeats a part of this one', () => {
    expect(refusalOf(() => renumbered('N1 X1', {}, 'X0\n(RPT N1,N1,P1)'))).toMatchObject({
      diagnostic: { file: '000002.PIM', line: 2 },
    });
  });

  it('refuses labels of more than eight digits', () => {
    expect(() => renumbered('N1 X1 | N2 X2', { start: 99_999_990 })).toThrow('tooHigh');
  });
});

function refusalOf(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}
