import { describe, expect, it } from 'vitest';
import { codeOf, describeMove, pointsAlong, round, run } from '../../../../support/programs';
import { fromAbove, isCut, MILL, movesOf } from './support';

const milled = (blocks) => movesOf(`T1 D1 | ${blocks}`, MILL);
const cutsOf = (blocks) => milled(blocks).filter(isCut);
const distinct = (values) => [...new Set(values.map((value) => round(value, 3)))];
const isLevel = ({ from, to }) => from[2] === to[2];
const radiusAt = (position) => Math.hypot(position[0], position[1]);

/** The arcs about the cycle's centre, each as `radius: from Z to Z by degrees`. */
const turnsOf = (blocks) =>
  cutsOf(blocks)
    .filter((move) => / about 0 0 /.test(describeMove(move)))
    .map((move) => {
      const degrees = describeMove(move).split(' by ')[1];
      return `${round(radiusAt(move.to))}: ${round(move.from[2])} to ${round(move.to[2])} by ${degrees}`;
    });

function boundsOf(cuts) {
  const points = pointsAlong(cuts, 0.05);
  return [0, 1, 2].flatMap((axis) =>
    [Math.min, Math.max].map((pick) =>
      round(
        points.reduce((found, point) => pick(found, point[axis]), points[0][axis]),
        2,
      ),
    ),
  );
}

/** Positive when the cuts run anticlockwise. */
const windingOf = (cuts) =>
  Math.sign(
    pointsAlong(cuts).reduce(
      (sum, [x, y], index, all) => sum + (index && all[index - 1][0] * y - all[index - 1][1] * x),
      0,
    ),
  );

describe('pockets', () => {
  it.each([
    ['G87 Z2 I-10 J20 K15 B4 D2', [-3.333, -6.667, -10]],
    ['G87 Z2 I-10 J20 K15 B-4 D2', [-4, -8, -10]],
    ['G88 Z2 I-10 J20 B4', [-2, -6, -10]],
    ['G88 G91 Z-18 I-10 J20 B4 D2', [-4, -8]],
  ])('%s clears the levels %j', (block, levels) => {
    expect(distinct(cutsOf(block).map(({ to }) => to[2]))).toEqual(levels);
  });

  it.each([
    ['J25 B9', [6.667, 13.333, 20]],
    ['J25 B9 C6', [5, 10, 15, 20]],
    ['J25 B9 C-6', [6, 12, 18, 20]],
    ['J25 B9 C6 L2', [6, 12, 18, 20]],
    ['J5 B9', []],
  ])('G88 %s circles at the radii %j', (words, radii) => {
    const turns = turnsOf(`G88 Z0 I-1 ${words}`);
    expect(distinct(turns.map(parseFloat))).toEqual(radii);
  });

  it.each([
    ['G87 X100 Y50 Z0 I-1 J20 K15 B9', [85, 115, 40, 60, -1, -1]],
    ['G73 Q90 | G87 X100 Z0 I-1 J20 K15 B9', [-10, 10, 85, 115, -1, -1]],
    ['G11 | G87 X100 Z0 I-1 J20 K15 B9', [-115, -85, -10, 10, -1, -1]],
    ['G72 S2 | G87 Z0 I-1 J20 K15 B9', [-35, 35, -25, 25, -2, -2]],
    ['G70 | G88 Z0 I-0.1 J1 B1', [-20.4, 20.4, -20.4, 20.4, -2.54, -2.54]],
    ['(TOI1=-1) | G88 Z0 I-1 J20 B9', [-16, 16, -16, 16, -1, -1]],
  ])("%s keeps the tool's centre within %j", (blocks, bounds) => {
    expect(boundsOf(cutsOf(blocks).filter(isLevel))).toEqual(bounds);
  });

  it('takes J along the abscissa and K along the ordinate of any plane', () => {
    const cuts = cutsOf('G18 | Y9 | G87 X0 Y0 Z0 I-1 J20 K15 B9');
    expect(boundsOf(cuts.slice(1))).toEqual([-10, 10, -1, -1, -15, 15]);
  });

  it.each([
    ['G87 Z0 I-1 J20 K15 B9', -1],
    ['G87 Z0 I-1 J15 K20 B9', -1],
    ['G87 Z0 I-1 J-20 K15 B9', 1],
    ['G88 Z0 I-1 J20 B9', -1],
    ['G88 Z0 I-1 J-20 B9', 1],
    ['G11 | G88 Z0 I-1 J20 B9', 1],
  ])('%s winds in the sense %i', (blocks, sense) => {
    expect(windingOf(cutsOf(blocks))).toBe(sense);
  });

  it.each([
    ['', [50, 100]],
    ['H70', [50, 100]],
    ['H70 L1 V20', [20, 100, 70]],
    ['H0 L1 V0', [50, 100]],
  ])('with "%s" plunges, roughs and finishes at %j', (words, feeds) => {
    const cuts = cutsOf(`G87 Z0 I-1 J20 K15 B9 ${words}`);
    expect(distinct(cuts.map(({ pace }) => pace.feed))).toEqual(feeds);
  });

  it('rounds the corners of the finishing pass only for a negative L', () => {
    const rounds = (allowance) =>
      cutsOf(`G87 Z0 I-1 J20 K15 B9 L${allowance}`).at(-2).pace.cornerTolerance > 0;
    expect([rounds(1), rounds(-1)]).toEqual([false, true]);
  });

  it('goes back to the centre 1 mm above each floor', () => {
    const rapids = milled('G88 Z2 I-6 J20 B3 D2').filter((move) => !isCut(move));
    expect(rapids.map(describeMove)).toEqual([
      'rapid 0 0 2',
      'rapid 0 0 -2',
      'rapid 0 0 -5',
      'rapid 0 0 20',
    ]);
  });

  it.each(['C9', 'L9'])('warns that %s leaves pips in the corners', (word) => {
    const { diagnostics } = run(fromAbove(`T1 D1 | G87 Z0 I-1 J40 K30 B9 ${word}`), MILL);
    expect(diagnostics.map(({ code }) => code)).toEqual(['stepover-leaves-pips']);
  });
});

describe('helical cycles', () => {
  it.each([
    ['G210 Z2 D2 I-6 J16 B2', ['3: 0 to -6 by -1080', '3: -6 to -6 by -360']],
    ['G210 Z2 D2 I-5 J-16 B-2', ['3: 0 to -5 by 900']],
    ['G210 Z2 I-2 J30 K10 B-4', ['10: 2 to -2 by -360']],
    ['G211 Z2 D2 I-6 J30 K1 B2', ['10: 0 to -6 by -1080']],
    ['G211 Z2 D2 I-6 J-30 K1 B-2', ['10: -6 to 0 by 1080']],
    ['G211 Z2 D2 I-6 J30 K1 B2 C0', ['10: -4 to -6 by -360']],
    ['G211 Z2 D2 I-8 J30 K1 B2 C2', ['10: -2 to -4 by -360', '10: -6 to -8 by -360']],
    [
      'G211 Z0 I-2 J30 K1 B2 L0.2 A0.5',
      ['9.4: 0 to -2 by -360', '9.8: 0 to -2 by -360', '10: 0 to -2 by -360'],
    ],
    ['G212 Z2 D2 I-6 J30 K1 B2 E3', ['19: 0 to -6 by -1080']],
    ['G212 Z0 I-2 J-30 K1 B2 L0.2 E3', ['19.2: 0 to -2 by 360', '19: 0 to -2 by 360']],
  ])('%s winds %j', (block, turns) => {
    expect(turnsOf(block)).toEqual(turns);
  });

  it.each([
    ['G211 Z0 I-2 J30 K1 B2', [0, 0]],
    ['G211 Z0 I-2 J30 K1 B2 E0', [0, 0]],
    ['G211 Z0 I-2 J30 K1 B2 E2 Q90', [0, 7]],
    ['G212 Z0 I-2 J30 K1 B2 E2 Q180', [-22, 0]],
  ])('%s swings in from %j', (block, start) => {
    expect(
      cutsOf(block)[0]
        .from.slice(0, 2)
        .map((value) => round(value)),
    ).toEqual(start);
  });

  it('keeps every rapid below the surface clear of the thread', () => {
    const radiiOf = (block) =>
      pointsAlong(milled(block).filter((move) => !isCut(move)))
        .filter((point) => point[2] < 0)
        .map(radiusAt);
    expect(Math.max(...radiiOf('G211 Z2 D2 I-7 J30 K2 B3 A1 E1'))).toBeCloseTo(7);
    expect(Math.min(...radiiOf('G212 Z2 D2 I-7 J30 K2 B3 A1 E1'))).toBeCloseTo(21);
  });
});

it.each([
  ['G87 Z0 I-1 J20 B9', '0041'],
  ['G88 Z0 I-1 J20', '0042'],
  ['G88 Z0 I-1 J20 B0', '1042'],
  ['G88 Z0 I-1 J20 B9 C0', '1042'],
  ['G88 Z0 I-1 J20 B9 C-10.1', '1026'],
  ['G88 Z0 I-1 J4.9 B9', '1022'],
  ['G88 Z0 I-1 J8 B9 L4', '1042'],
  ['G88 Z0 I-1 J40 B9 L11', '1042'],
  ['D0 | G88 Z0 I-1 J20 B9', '1021'],
  ['D2 | G88 Z0 I-1 J20 B9', '1025'],
  ['G210 Z0 I-1 J10 B1', '1022'],
  ['G210 Z0 I-1 J21 B1', '1022'],
  ['G210 Z0 I-1 J16', '1041'],
  ['G211 Z0 I-1 J30 B1', '1041'],
  ['G211 Z0 I-1 J11 K1 B1', '1022'],
  ['G211 Z0 I-1 J30 K1 B1 L1', '1042'],
  ['G212 Z0 I-1 J30 K1 B1', '1041'],
  ['G212 Z0 I-1 J30 K1 B1 E0', '1042'],
])('%s is error %s', (blocks, code) => {
  expect(codeOf(fromAbove(`T1 D1 | ${blocks}`), MILL)).toBe(code);
});
