import { describe, expect, it } from 'vitest';
import { codeOf, run } from '../../../../support/programs';
import { fromAbove, holesOf, isCut, movesOf, storyOf } from './support';

/** The heights that the tool goes to. A cut is marked with a v. */
const heightsOf = (blocks, setup) =>
  movesOf(blocks, setup)
    .map((move) => `${isCut(move) ? 'v' : ''}${Number(move.to[2].toFixed(4))}`)
    .join(' ');

describe('hole cycles', () => {
  it.each([
    ['G81 Z2 I-5', '2 v-5 20'],
    ['G81 G99 Z2 I-5', '2 v-5 2'],
    ['G81 I-5', 'v-5 20'],
    ['G81 G91 Z-18 I-5', '2 v-3 20'],
    ['G85 Z2 I-5', '2 v-5 v2 20'],
    ['G89 G99 Z2 I-5', '2 v-5 v2'],
    ['G86 Z2 I-5', '2 v-5 20'],
    ['G83 Z2 I-4 J1', '2 v-2 20'],
    ['G83 G99 Z2 I-4 J3', '2 v-2 2 -1.8 v-6 2 -5.8 v-10 2'],
    ['G69 Z2 I-9 B4 D2', '2 v-4 2 -3 v-8 2 -7 v-9 20'],
    ['G69 Z2 I-9 B4 C0.5 D2 H2 J2', '2 v-4 -2 -3.5 v-8 2 -7.5 v-9 20'],
    ['G69 Z2 I-9 B4 D2 H2 J1', '2 v-4 2 -3 v-8 2 -7 v-9 20'],
    ['G69 Z2 I-9 B4 D2 H-1 J0', '2 v-4 -1 -3 v-8 -1 -7 v-9 20'],
    ['G69 G91 Z-18 I-6 B4 D2', '2 v-4 2 -3 v-6 20'],
    ['G84 Z2 I-5', '2 v-5 v2 20'],
    ['G84 G99 Z2 I-5 R1 B3 H1', '2 v-1 v0 v-4 v-3 v-5 v2'],
    ['G84 G99 Z2 I-3 R1 B3', '2 v-1 v2 v-3 v2'],
    ['G84 G99 Z2 I-5 R2 B3 H1', '2 v-5 v2'],
  ])('%s goes to %s', (block, heights) => {
    expect(heightsOf(block)).toBe(heights);
  });

  it('G83 comes back to 1 mm from the last peck when INPOSW2 is below INPOSW', () => {
    const setup = { axis: { Z: { cornerZone: 0.005 } } };
    expect(heightsOf('G83 G99 Z2 I-4 J2', setup)).toBe('2 v-2 2 -1 v-6 2');
  });

  it.each([
    ['G69 Z0 I-20 B8 L3 R0.5', [-8, -12, -15, -18, -20]],
    ['G69 Z0 I-9 B4 R0.5', [-4, -6, -7, -8, -9]],
    ['G69 Z0 I-5 B2 L3 R0', [-2, -4, -5]],
    ['G72 S2 | G69 Z0 I-5 B4', [-4, -8, -10]],
    ['G72 S2 | G83 Z0 I-3 J2', [-3, -6, -9, -12]],
    ['G70 | G69 Z0 I-1 B0.4', [-10.16, -20.32, -25.4]],
  ])('%s pecks to %j', (blocks, depths) => {
    expect(holesOf(blocks)).toBe(depths.map((z) => `0 0 ${z}`).join(', '));
  });

  it.each([
    ['G82 I15 K150', 'cut 0 0 15, dwell 1.5, rapid 0 0 20'],
    ['G85 I15 K20', 'cut 0 0 15, dwell 0.2, cut 0 0 20'],
    [
      'G69 I15 B3 K10',
      'cut 0 0 17, dwell 0.1, rapid 0 0 20, rapid 0 0 18, cut 0 0 15, dwell 0.1, rapid 0 0 20',
    ],
    ['M5 | G81 X5 I15', 'stopped, clockwise, rapid 5 0 20, cut 5 0 15, rapid 5 0 20'],
    ['G84 I15', 'cut 0 0 15, anticlockwise, cut 0 0 20, clockwise'],
    ['G84 I15 M4', 'anticlockwise, cut 0 0 15, clockwise, cut 0 0 20, anticlockwise'],
    [
      'G84 I15 K50',
      'cut 0 0 15, stopped, dwell 0.5, anticlockwise, cut 0 0 20, stopped, dwell 0.5, clockwise',
    ],
    ['G84 I15 R1', 'at 0, clockwise, cut 0 0 15, anticlockwise, cut 0 0 20, clockwise'],
    ['G84 I15 R2 J2', 'cut 0 0 15, S1000, anticlockwise, cut 0 0 20, S500, clockwise'],
    ['G86 I15 D1 E1', 'cut 0 0 15, stopped, rapid 0 0 20, clockwise'],
    [
      'G86 I15 Q90 D1 E-2',
      'cut 0 0 15, at 90, cut 1 -2 15, rapid 1 -2 20, rapid 0 0 20, clockwise',
    ],
  ])('%s: %s', (blocks, story) => {
    expect(storyOf(blocks)).toBe(story);
  });

  it.each(['G11', 'G73 Q90', 'G12 | G73 Q30 | G72 S2'])(
    'G86 backs the oriented edge off the same way under %s',
    (frame) => {
      expect(storyOf(`${frame} | G86 Z2 I0 Q90 D1 E-2`)).toContain('at 90, cut 1 -2 0,');
    },
  );

  it.each([
    ['G84 I15 J2', [100, 100]],
    ['G84 I15 R1 J2', [100, 200]],
    ['G95 | G84 I15 F1.5', [750, 750]],
    ['(PRGFRO=50) | G84 I15', [100, 100]],
  ])('%s taps in and out at %j, past any override', (blocks, feeds) => {
    const paces = movesOf(blocks).map(({ pace }) => [pace.feed, pace.override]);
    expect(paces).toEqual(feeds.map((feed) => [feed, 1]));
  });

  it.each([
    ['G81 Z2', '0038'],
    ['G81 I-5 Z2', '0038'],
    ['G82 Z2 I-5', '0039'],
    ['G83 Z2 I-5', '0040'],
    ['G69 Z2 I-5', '0037'],
    ['G81 Z2 I-5 K-1', '0006'],
    ['G81 Z2 I-5 K1.5', '1042'],
    ['G81 Z2 I2', '1042'],
    ['G83 Z2 I-5 J0', '1042'],
    ['G69 Z2 I-5 B0', '1042'],
    ['G69 Z2 I-5 B2 C0', '1042'],
    ['G69 Z2 I-9999 B0.001', '1042'],
    ['G84 Z2 I-5 R3', '1042'],
    ['G84 Z2 I-5 R1 B0', '1042'],
    ['G84 Z2 I-5 F0', '1041'],
    ['G84 Z2 I-5 S0', '1036'],
    ['G81 Z25 I-5', '1046'],
    ['G2 X10 I5 | G81 Z2 I-5', '0028'],
    ['G15 X | G81 Z2 I-5', '0192'],
  ])('%s is error %s', (blocks, code) => {
    expect(codeOf(fromAbove(blocks))).toBe(code);
  });

  it('warns that a value kept in P299 would be lost', () => {
    const { diagnostics } = run(fromAbove('(P299=1) | G81 Z2 I-5'));
    expect(diagnostics.map(({ code }) => code)).toEqual(['cycle-spoils-p299']);
  });
});
