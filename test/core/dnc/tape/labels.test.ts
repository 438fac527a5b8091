import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ends } from '../../../support/programs';
import { made } from './support';

const relabelled = (source, options) =>
  made(source.replaceAll(' | ', '\n'), { labels: 'renumbered', ...options }).blocks.join(' | ');

describe('new labels', () => {
  it.each([
    [
      'renumbered',
      'N50 X1 | ; NOTE | /2 N70 X2 | (GOTO N50) ; GOTO N70',
      'N1 X1 | ; NOTE | /2 N2 X2 | N3 (GOTO N1) ; GOTO N70',
    ],
    [
      'needed',
      'N10 X1 | N20 X2 | N30 X3 | N40 (RPT N20,N30) N40',
      'X1 | N1 X2 | N2 X3 | (RPT N1,N2) N40',
    ],
    [
      'needed',
      'N10 X1 | N20 (IF P1 EQ 10 GOTO N10 ELSE GOTO N20)',
      'N1 X1 | N2 (IF P1 EQ 10 GOTO N1 ELSE GOTO N2)',
    ],
    [
      'needed',
      'N5 (RPT N10,N20,P77) | N6 (WRITE (GOTO N9))',
      '(RPT N10,N20,P77) | (WRITE (GOTO N9))',
    ],
    [
      'needed',
      'G66 R30 S40 E50 | N30 G67 B2 | N40 G0 X0 | N50 G1 X9',
      'G66 R1 S2 E3 | N1 G67 B2 | N2 G0 X0 | N3 G1 X9',
    ],
  ])('%s: %s', (labels, source, expected) => {
    expect(relabelled(source, { labels })).toBe(expected);
  });

  it('go only to the targets of jumps when the control has too few for all', () => {
    expect(relabelled('N10 X1 | N20 X2 | (GOTO N20)', { highestLabel: 2 })).toBe(
      'X1 | N1 X2 | (GOTO N1)',
    );
  });

  it.each([
    ['N10 X1 | (GOTO NP100)', {}, 'computed-label', 2],
    ['N10 X1 | (GOTO N5+5)', {}, 'computed-label', 2],
    ['N10 (P1=BLKN)', {}, 'computed-label', 1],
    ['N10 X1 | (GOTO N11)', {}, 'missing-label', 2],
    ['N1 X1 | N10000 X2', { labels: 'kept', kind: 'fagor8050' }, 'label-too-high', 2],
  ])('are refused for %s', (source, options, code, line) => {
    expect(() => relabelled(source, options)).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ code, line }) }),
    );
  });

  it('leave the path as it was, stripped or not, with labels repeated or not', () => {
    const labels = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 9 });
    const options = fc.record({
      labels: fc.constantFrom('needed', 'renumbered'),
      stripsComments: fc.boolean(),
      stripsSpaces: fc.boolean(),
    });
    fc.assert(
      fc.property(labels, fc.nat(), fc.nat(), options, (numbers, a, b, chosen) => {
        const [first, last] = [a % numbers.length, b % numbers.length]
          .sort()
          .map((index) => numbers[index] * 100);
        const moves = numbers.map(
          (label, index) => `N${label * 100} ${index === 2 ? '' : `G91 X${index + 1}`} ; MOVE`,
        );
        const source = [...moves, `(RPT N${first}, N${last}) N2`, '(GOTO N7)', 'Y5', 'N7 Z1'].join(
          ' | ',
        );
        expect(ends(relabelled(source, chosen))).toEqual(ends(source));
      }),
      { seed: 4, numRuns: 80 },
    );
  });
});
