import { describe, expect, test } from 'vitest';
import { codeOf, ends, run, trace } from '../../../support/programs';

const offsets = { 1: { X: 40, Y: 30 }, 2: { X: -30 }, 5: { X: -10 }, 6: { X: 20 }, 20: { X: 7 } };
const xs = (source, setup) => ends(source, { offsets, ...setup }).map(([x]) => x);

describe('zero offsets', () => {
  test('G58 and G59 add to the absolute offset, and replace each other', () => {
    expect(xs('G54 | X0 | G58 | X0 | G59 | X0 | G55 | X0')).toEqual([40, 30, 60, -30]);
  });

  test('G159 takes any row as an absolute offset', () => {
    expect(xs('G54 | G159 N6 | X0 | G159N20 | X0')).toEqual([20, 7]);
    expect(codeOf('G159 N21')).toBe('0116');
  });

  test('an axis that is not named stays where it is', () => {
    expect(ends('G54 | X0', { offsets })).toEqual([[40, 0, 0]]);
  });

  test('G53 holds for its own block, and alone it cancels the offset', () => {
    expect(xs('G54 | G53 X5 | X5 | G53 | X6')).toEqual([5, 45, 6]);
  });

  test("G53 is in the machine's units, whatever G70 says", () => {
    expect(xs('G70 | G53 X5')).toEqual([5]);
    expect(xs('G71 | G53 X5', { general: { startsInInches: 1 } })).toEqual([127]);
  });

  test('G92 renames the present position and leaves other axes their offset', () => {
    expect(ends('G54 | X10 Y10 | G92 X0 | X5 Y0 | G54 | X0', { offsets })).toEqual([
      [50, 40, 0],
      [55, 30, 0],
      [40, 30, 0],
    ]);
  });
});

describe('tool length', () => {
  const tools = { 1: { length: 40, lengthWear: -1 }, 2: { length: 60 } };
  const zs = (source, setup) => ends(source, { tools, ...setup }).map(([, , z]) => z);

  test('is taken up, wear included, only when the tool axis is named', () => {
    expect(zs('G43 T1 | X5 | Z10 | D2 | X6 | Z10 | G44 Z10')).toEqual([0, 49, 49, 70, 10]);
  });

  test('is taken up once in incremental moves', () => {
    expect(zs('T1 | G91 G43 Z-5 | Z-5 | G44 Z10')).toEqual([34, 29, 0]);
  });

  test('is left out of a G53 block only', () => {
    expect(zs('G43 Z10 T1 | G53 Z0 | Z10')).toEqual([49, 0, 49]);
  });

  test('is allowed for by G92', () => {
    expect(zs('G43 Z10 T1 | G92 Z0 | Z1')).toEqual([49, 50]);
  });

  test('goes onto Y under G18', () => {
    expect(ends('G18 G43 Y0 Z1 T2', { tools })).toEqual([[0, 60, 1]]);
  });

  test('is on from the start with ILCOMP', () => {
    expect(zs('T2 | Z0', { general: { startsInG43: 1 } })).toEqual([60]);
  });

  test('a tool of unknown size is warned of only where its size matters', () => {
    expect(run('T9 | Z5', { tools }).diagnostics).toEqual([]);
    expect(run('T9 | G43 Z5', { tools }).diagnostics).toMatchObject([
      { code: 'tool-size-unknown', line: 2 },
    ]);
  });

  test('the tables have an end', () => {
    expect([codeOf('T101'), codeOf('D101')]).toEqual(['1015', '0185']);
  });
});

describe('G74', () => {
  const axis = { X: { home: -5 } };

  test('homes the axes one by one, in the order given', () => {
    expect(trace('X1 Y2 Z3 | G74 Y X', { axis }).slice(1)).toEqual(['rapid 1 0 3', 'rapid -5 0 3']);
  });

  test('alone, lifts Z first', () => {
    expect(ends('X1 Y2 Z-3 | G74')[1]).toEqual([1, 2, 0]);
  });

  test('keeps the zero offset, and cancels G43 and G02', () => {
    const setup = { offsets, tools: { 1: { length: 40 } } };
    expect(trace('G54 | G43 Z1 T1 | G2 | G74 Z | X0 Z1', setup).at(-1)).toBe('line 40 0 1');
  });
});
