import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { G_CODES } from '#core/dialects/fagor/codes/g-codes';
import { CYCLES } from '#core/dialects/fagor/cycles/cycles';
import { PATTERNS } from '#core/dialects/fagor/cycles/patterns';
import { blockOf, draftOf, readValue, withValue } from '#core/dialects/fagor/help/draft';
import { formFor, FORMS } from '#core/dialects/fagor/help/forms';
import { attempt, pointsAlong, round } from '../../../../support/programs';
import { fromAbove, holesOf, isCut, MILL, movesOf, storyOf } from '../cycles/support';
import { EXAMPLES, filledIn } from './support';

const blockFor = (code, changes = {}) => blockOf(filledIn(code, { ...EXAMPLES[code], ...changes }));

/** How far the cuts reach from the point X10 Y5, and how deep. */
function reachOf(code, changes) {
  const points = pointsAlong(movesOf(`D1 | ${blockFor(code, changes)}`, MILL).filter(isCut));
  const most = (measure) => round(Math.max(...points.map(measure)), 2);
  return {
    x: most(([x]) => Math.abs(x - 10)),
    y: most(([, y]) => Math.abs(y - 5)),
    radius: most(([x, y]) => Math.hypot(x - 10, y - 5)),
    depth: most(([, , z]) => -z),
  };
}

/** The turns of the longest helix, anticlockwise when positive, and what each turn rises. */
function helixOf(code) {
  const arcs = movesOf(`D1 | ${blockFor(code)}`, MILL).filter((move) => move.kind === 'arc');
  const [{ from, to, sweep, radial, tangent }] = arcs.sort((a, b) => b.sweep - a.sweep);
  const turns = sweep / (2 * Math.PI);
  const sense = Math.sign(radial[0] * tangent[1] - radial[1] * tangent[0]);
  return { turns: round(sense * turns), rise: round((to[2] - from[2]) / turns) };
}

const patternOf = (code) => holesOf(`G81 Z2 I-1 | ${blockFor(code)}`).replaceAll(' -1,', ',');

it('has a form for every cycle and pattern of the interpreter, with its letters in its order', () => {
  expect(FORMS.map(({ code }) => code).sort()).toEqual(
    [...CYCLES.keys(), ...PATTERNS.keys()].sort(),
  );
  for (const { code, fields } of FORMS) {
    const own = fields.filter(({ place }) => place === 'parameter').map(({ letter }) => letter);
    expect(own.join('')).toBe(G_CODES.get(code).form.letters);
  }
});

describe("a form's block, run by the interpreter", () => {
  const down = 'rapid 10 5 20, rapid 10 5 2';
  it.each([
    [81, `${down}, cut 10 5 -12, rapid 10 5 20`],
    [82, `${down}, cut 10 5 -12, dwell 0.5, rapid 10 5 2`],
    [85, `${down}, cut 10 5 -12, cut 10 5 2`],
    [89, `${down}, cut 10 5 -12, dwell 1, cut 10 5 2`],
  ])('G%i goes in and out', (code, story) => {
    expect(storyOf(blockFor(code))).toBe(story);
  });

  it('G83 makes J pecks of I from the reference plane', () => {
    expect(holesOf(blockFor(83))).toBe('10 5 -2, 10 5 -6, 10 5 -10');
  });

  it('G69 pecks 8, 4, then no less than 3, from the surface', () => {
    expect(holesOf(blockFor(69))).toBe('10 5 -8, 10 5 -12, 10 5 -15, 10 5 -18');
  });

  it('G84 breaks the chip after B, and backs off by H', () => {
    const cuts = movesOf(blockFor(84)).filter(isCut);
    expect(cuts.map(({ to }) => to[2])).toEqual([-5, -4, -12, 2]);
  });

  it('G86 steps off the wall by D and E before it withdraws', () => {
    expect(storyOf(blockFor(86))).toMatch(/at 90, cut 10.2 4.5 -12, rapid 10.2 4.5 2/);
  });

  it('G87 and G88 keep a tool of radius 5 inside their walls', () => {
    expect(reachOf(87)).toMatchObject({ x: 25, y: 15, depth: 12 });
    expect(reachOf(88)).toMatchObject({ radius: 15, depth: 12 });
  });

  it('G210 to G212 wind at their pitch, on their diameter', () => {
    expect(reachOf(210)).toMatchObject({ radius: 4, depth: 12 });
    expect(helixOf(210)).toEqual({ turns: -4, rise: -3 });
    expect(reachOf(211).radius).toBe(10);
    expect(helixOf(211)).toEqual({ turns: 6, rise: 2 });
    // The tool stands E clear of the crest at 15 + 5 + 3.
    expect(reachOf(212).radius).toBe(23);
    expect(helixOf(212)).toEqual({ turns: -6, rise: -2 });
  });

  it.each([
    [60, '0 0, 0 10, 0 30 -1'],
    [61, '0 0, 10 0, 20 0, 20 5, 20 10, 10 10, 0 10, 0 5 -1'],
    [62, '0 0, 10 0, 10 5, 0 5, 0 10, 10 10 -1'],
    [63, '0 0, 10 -10, 20 0, 10 10 -1'],
    [64, '0 0, 10 10, 20 0 -1'],
    [65, '0 0, 10 -10 -1'],
  ])('G%i visits its points', (code, points) => {
    expect(patternOf(code)).toBe(points);
  });

  it('takes parameters for values', () => {
    const block = blockFor(81, { I: '-P100', X: 'P101' });
    expect(holesOf(`(P100=7, P101=3) | ${block}`)).toBe('3 5 -7');
  });
});

describe.each(FORMS)('the form of G$code', ({ code, fields, syntax }) => {
  const runOf = (changes) => {
    const before = syntax.afterPoint ? 'D1' : 'G81 Z2 I-1';
    return attempt(fromAbove(`${before} | ${blockFor(code, changes)}`), MILL);
  };
  const given = fields.filter(({ id }) => id in EXAMPLES[code]);

  it('asks for just what the interpreter cannot do without', () => {
    const needed = given.filter(({ id }) => runOf({ [id]: '' }).error);
    expect(needed).toEqual(given.filter(({ need }) => need !== 'optional'));
  });

  it('states the defaults that the interpreter takes', () => {
    const pathWith = (changes) => runOf(changes).moves.map(({ to }) => to);
    for (const { id, fallback, need } of fields) {
      if (typeof fallback !== 'number' || need !== 'optional') continue;
      expect(pathWith({ [id]: String(fallback) }), id).toEqual(pathWith({ [id]: '' }));
    }
  });
});

describe('a block that fills its form in', () => {
  const changed = (line, id, value) => {
    const draft = draftOf(line);
    return blockOf(
      withValue(
        draft,
        draft.form.fields.find((field) => field.id === id),
        value,
      ),
    );
  };

  it('keeps its skip mark, label, other words and comment', () => {
    expect(
      changed('/2 N40 G0 G43 g81 g99 R20 Q45 z2 I - 5 F80 T3 M8 N4 ; Größe "A"', 'I', '-6'),
    ).toBe('/2 N40 G81 G99 G0 G43 R20 Q45 Z2 I-6 F80 T3 M8 N4 ; Größe "A"');
  });

  it('tells the three meanings of R, Q and D apart', () => {
    expect(draftOf('G69 R30 Q10 I-20 B5 D2 R0.8 D7').values).toEqual({
      I: '-20',
      B: '5',
      D: '2',
      R: '0.8',
    });
    expect(draftOf('G210 I-5 J20 B1 D7').values).not.toHaveProperty('D');
  });

  it('leaves the S of M19 and M45 to them', () => {
    expect(changed('G81 I-5 M45 S900', 'I', '-6')).toBe('G81 I-6 M45 S900');
  });

  it("never lets the tool offset become the cycle's D", () => {
    expect(changed('G88 Z2 I-5 J20 B3 F100 D1', 'F', '')).toBe('G88 Z2 I-5 J20 B3 D0 D1');
  });

  it('reads a letter without a number as 0, and puts stray words in order', () => {
    expect(blockOf(draftOf('G81 I-5 Z Y X3'))).toBe('G81 X3 Y0 Z0 I-5');
  });

  it.each(['', 'G01 X5', '; G81', '(MSG "G81")', 'G81 I-5,5', 'G81 I-5 (DRILL)', 'G79 I-3'])(
    'is not %j',
    (line) => expect(draftOf(line)).toBeUndefined(),
  );

  it('runs as it did before', () => {
    const some = (...words) => fc.subarray(words).map((chosen) => chosen.join(' '));
    const lines = fc
      .tuple(
        some('/3', 'N7'),
        some('G1', 'G43', 'G91'),
        fc.constantFrom(...CYCLES.keys()),
        some('F90', 'S300', 'T1', 'D1', 'M8', 'M45 S70', 'N2', '; X1'),
      )
      .map(
        ([head, codes, code, tail]) => `${head} ${codes} ${blockFor(code, { Z: '-1' })} ${tail}`,
      );
    const outcome = (line) => {
      const { steps, error } = attempt(fromAbove(`D1 | ${line}`), MILL);
      return [error, steps.map((step) => JSON.stringify({ ...step, source: null }))];
    };
    fc.assert(
      fc.property(lines, (line) => {
        expect(outcome(blockOf(draftOf(line)))).toEqual(outcome(line));
      }),
      { seed: 8055, numRuns: 150 },
    );
  });
});

it('takes only a number or a parameter as a value', () => {
  expect([' -.5 ', 'p100', '-P3', '+7.'].map(readValue)).toEqual(['-.5', 'P100', '-P3', '+7.']);
  for (const typed of ['', '-', '1,5', '5 M30', '1 2', '5;', 'P', '1e3', 'P1.5'])
    expect(readValue(typed), typed).toBeUndefined();
  expect(formFor(1)).toBeUndefined();
});
