import { expect, test } from 'vitest';
import { run } from '../../support/programs';

// The default axes reach 250 mm/s in 0.25 s, which is 1000 mm/s². Covering s from rest to rest at
// the speed v then takes s/v + v/a, or 2·√(s/a) if v is never reached.
const seconds = (source, setup) => run(source, setup).seconds;

test.each([
  ['a feed move', 'G1 X100 F6000', 100 / 100 + 0.1],
  ['a rapid', 'G0 X500', 500 / 250 + 0.25],
  ['a move too short to reach its feed', 'G0 X10', 2 * Math.sqrt(10 / 1000)],
  ['a diagonal rapid, with both axes flat out', 'G0 X500 Y500', 500 / 250 + 0.25],
  ['F0, at MAXFEED', 'G1 X1000', 1000 / (10_000 / 60) + 10_000 / 60 / 1000],
  ['a dwell', 'G4 K150', 1.5],
  ['G07, which stops at every block', 'G1 X50 F6000 | X100', 2 * (0.5 + 0.1)],
  ['G05, which does not', 'G5 G1 X50 F6000 | X100', 1 + 0.1],
  ['G05 with an M code in between', 'G5 G1 X50 F6000 | M8 | X100', 2 * (0.5 + 0.1)],
  ['a reversal, even under G05', 'G5 G1 X50 F6000 | X0', 2 * (0.5 + 0.1)],
  ['G51 at half the acceleration', 'G51 A50 E0.1 | G1 X100 F6000', 1 + 0.2],
  ['a corner below the B of G51', 'G51 E5 B100 | G1 X50 F6000 | Y50', 2 * (0.5 + 0.1)],
  ['a small circle, held to v² = a·r', 'G2 I2.5 F6000', (5 * Math.PI) / 50 + 0.05],
])('%s', (_, source, expected) => expect(seconds(source)).toBeCloseTo(expected, 6));

test('the slowest axis sets the pace', () => {
  const axis = { Z: { rapidFeed: 3000, accelerationTime: 100 } };
  expect(seconds('G0 X100 Z100', { axis })).toBeCloseTo(100 / 50 + 0.1, 6);
});

test('look-ahead runs a line cut into short blocks as one', () => {
  expect(seconds(`G51 E0.01 | G91 G1 F6000 | ${'X0.1 | '.repeat(1000)}M30`)).toBeCloseTo(1.1, 6);
});

test('blocks too short for 75 of them to brake in hold the feed down', () => {
  // 75 blocks of 0.01 mm give room to brake from √(2·1000·0.75) = 38.7 mm/s.
  const time = seconds(`G51 E0.01 | G91 G1 F6000 | ${'X0.01 | '.repeat(10_000)}M30`);
  expect(100 / time).toBeCloseTo(38.5, 0);
});

test('a looser tolerance takes corners faster', () => {
  const square = (mode) => seconds(`${mode} | G1 X20 F6000 | Y20 | X0 | Y0`);
  const times = ['G7', 'G51 E0.01', 'G50', 'G5'].map(square);
  expect(times).toEqual(times.toSorted((a, b) => b - a));
  expect(new Set(times).size).toBe(4);
});
