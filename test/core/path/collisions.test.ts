import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, codeOf, ends, run } from '../../support/programs';
import { blockFor, clearance, hundredths, piece, piecesOf, sweeps } from './contours';

const tools = { 1: { radius: 5 } };
const NO_ROOM = ['1067', '1068', '1070'];
const cut = (source) => ends(`G1 F100 T1 | ${source}`, { tools });
const warnings = (source) =>
  run(`G1 F100 T1 | ${source}`, { tools }).diagnostics.map(({ code }) => code);

const SLOT = 'X10 | X40 | Y-20 | X46 | Y0 | X80';

test('a slot narrower than the tool is passed over, with a warning', () => {
  expect(cut(`G41 N10 ${SLOT}`)).toEqual([
    [10, 5, 0],
    [41, 5, 0],
    [80, 5, 0],
  ]);
  expect(warnings(`G41 N10 ${SLOT}`)).toEqual(['loop-left-out']);
});

test.each(['', 'N0', 'N2'])('with G41 %s there is no search', (search) => {
  expect(codeOf(`G1 F100 T1 | G41 ${search} ${SLOT}`, { tools })).toBe('1068');
});

test('an inside arc smaller than the tool becomes a corner', () => {
  expect(cut('G41 N5 X10 | X38 | G3 X40 Y2 J2 | G1 Y30')).toEqual([
    [10, 5, 0],
    [35, 5, 0],
    [35, 30, 0],
  ]);
});

test('the blocks left out still move the other axes and carry out their functions', () => {
  const source = 'G41 N10 X10 | X40 | Y-20 Z-2 | X46 M8 | Y0 | X80';
  expect(cut(source).slice(-2)).toEqual([
    [41, 5, -2],
    [80, 5, -2],
  ]);
  expect(run(`G1 F100 T1 | ${source}`, { tools }).steps.map(({ kind }) => kind)).toContain(
    'coolant',
  );
});

test.each([
  ['inside', 'G41'],
  ['outside', 'G42'],
])('a closed contour cut %s at three depths loses nothing', (_, side) => {
  const passes = [1, 2, 3].map((depth) => `Z-${depth} | X60 | Y40 | X0 | Y0 | X30`).join(' | ');
  const source = (search) => `G0 X10 | G1 ${side} ${search} X30 | ${passes}`;
  expect(cut(source('N50'))).toEqual(cut(source('')));
});

test('a small inside radius made of many short lines becomes a corner', () => {
  const chords = Array.from({ length: 12 }, (_, n) => `R2 Q${-90 + 7.5 * (n + 1)}`).join(' | ');
  expect(cut(`G93 I38 J2 | G41 N20 X10 | X38 | ${chords} | Y30`).slice(1)).toEqual([
    [35, 5, 0],
    [35, 30, 0],
  ]);
});

test('a pocket entered and left by tangential arcs loses nothing', () => {
  const pocket = (search) =>
    `G0 X30 Y20 | G1 G41 ${search} G37 R8 Y0 | X60 | Y40 | X0 | Y0 | G38 R8 X30 | G40 Y20`;
  expect(cut(pocket('N50'))).toEqual(cut(pocket('')));
});

test('a rib that was passed over is not cut by the moves after it', () => {
  const rib = 'G1 T1 | G41 N50 X10 | X60 | Y0.58 | X61 Y0 | Y0.01 | X120';
  expect(codeOf(rib, { tools: { 1: { radius: 2.64 } } })).toBe('1068');
});

test('N is at most 50', () => {
  expect(codeOf('G41 N51 X10')).toBe('0140');
});

/** From left to right over steps, slots, ribs and bumps of about the tool's size. */
const roughProfiles = fc
  .array(fc.tuple(fc.oneof(fc.constant(0), hundredths(0.5, 14)), hundredths(-12, 12), sweeps(2)), {
    minLength: 1,
    maxLength: 10,
  })
  .map((strides) => {
    const profile = [piece([0, 0], [60, 0])];
    for (const [advance, height, sweep] of strides) {
      const { start, end } = profile.at(-1);
      const x = end[0] + (start[0] === end[0] || height === end[1] ? advance + 1 : advance);
      // An arc may not bulge past the vertical, or the profile would cross itself.
      const room = Math.PI - 2 * Math.abs(Math.atan2(height - end[1], x - end[0]));
      profile.push(piece(end, [x, height], Math.abs(sweep) < room ? sweep : 0));
    }
    const { end } = profile.at(-1);
    return [...profile, piece(end, [end[0] + 60, end[1]])];
  });

test('on a rough profile the tool never cuts into the part, and seldom gives up', () => {
  const outcomes = [];
  const sides = fc.constantFrom(41, 42);
  fc.assert(
    fc.property(
      roughProfiles,
      sides,
      hundredths(1, 8),
      fc.constantFrom(0, 1, 2),
      (profile, side, radius, cornerMode) => {
        const blocks = [
          'G0 X-30 F100 T1',
          `G1 G${side} N50 X0`,
          ...profile.map((part) => blockFor(part)),
        ];
        const { moves, error } = attempt(blocks.join('\n'), {
          tools: { 1: { radius } },
          general: { cornerMode },
        });
        outcomes.push(error?.code ?? 'cut');
        expect(['cut', ...NO_ROOM]).toContain(outcomes.at(-1));
        expect(clearance(piecesOf(moves.slice(2)), profile), blocks.join(' | ')).toBeGreaterThan(
          radius - 0.002,
        );
      },
    ),
    { seed: 8055, numRuns: 250 },
  );
  expect(outcomes.filter((code) => code === 'cut').length).toBeGreaterThan(0.98 * outcomes.length);
});
