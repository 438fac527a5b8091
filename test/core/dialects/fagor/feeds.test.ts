import { describe, expect, test } from 'vitest';
import { codeOf, round, run, trace } from '../../../support/programs';

const tools = { 1: { radius: 5 } };
const feeds = (source) => run(source, { tools }).moves.map(({ pace }) => round(pace.feed));

test.each([
  ['G32 G1 X30 Y40 F4 | X0 | G0 X9', [200, 120, Infinity]],
  ['G70 G32 G1 X1 F2', [50.8]],
  ['G32 G2 I10 F1', [round(20 * Math.PI)]],
  ['G32 G1 X10 F0', [Infinity]],
  ['G96 G42 G1 X10 F100 T1 | G3 X20 Y10 J10', [100, 150]],
  ['G96 G41 G1 X10 F100 T1 | G3 X20 Y10 J10', [100, 50]],
  ['G96 | G97 G41 G1 X10 F100 T1 | G3 X20 Y10 J10', [100, 100]],
  ['S200 M3 | G33 Z-20 L1.5 | Z-30', [300, 300]],
  ['S200 M3 | G70 G33 Z-1 L0.05 Q90', [254]],
])('%s runs at %j', (source, expected) => expect(feeds(source)).toEqual(expected));

describe('a thread of variable pitch', () => {
  const thread = 'S100 M3 | G5 G34 Z-12 L2.5 K1';

  test('gains half of K on its first turn, and all of it on the others', () => {
    expect(trace(thread)).toEqual(['line 0 0 -3', 'line 0 0 -7', 'line 0 0 -12']);
    expect(feeds(thread)).toEqual([300, 400, 500]);
  });

  test('goes on at its last pitch with L0 K0', () => {
    expect(feeds(`${thread} | Z-20 L0 K0`).at(-1)).toBe(550);
  });
});

test('G52 runs to its target as a G01 without compensation', () => {
  expect(trace('G41 X10 F100 T1 | X20 | G52 X30 | X40', { tools }).slice(2)).toEqual([
    'line 30 0 0',
    'line 40 0 0',
  ]);
});

test.each([
  ['G33 Z-5 L1', '1036'],
  ['S100 M3 | G33 Z-5', '0053'],
  ['S100 M3 | G33 Z-5 L0', '0054'],
  ['S100 M3 | G33 Z-5 L1 Q360', '0227'],
  ['S100 M3 | G5 G33 Z-5 L1 | Z-9 Q10', '1237'],
  ['S100 M3 | G34 Z-50 L2 K-1', '1250'],
  ['S100 M3 | G5 G34 Z-5 L2 K1 | Z-9 L3 K1', '1251'],
  ['S100 M3 | G5 G34 Z-5 L0 K0', '1252'],
  ['G51 E0.1 | G33 Z-5 L1', '0007'],
  ['G51 E0.1 | G52 X5', '0007'],
  ['G0 G52 X5', '0007'],
  ['G52 X5 Y5', '0200'],
])('%s is error %s', (source, code) => expect(codeOf(source)).toBe(code));
