import { describe, expect, test } from 'vitest';
import { AXIS } from '#core/geometry/axes';
import { codeOf, ends, round, run } from '../../../support/programs';

const axes = ['X', 'Y', 'Z', 'U', 'A', 'B', 'C'];
const tools = { 1: { radius: 5 } };
const on = (names, source, axis = {}) =>
  run(source, { axes, axis, tools }).moves.map(({ to }) =>
    [...names].map((name) => round(to[AXIS[name]])).join(' '),
  );
const feedOf = (source, axis = {}) => round(run(source, { axes, axis }).moves.at(-1).pace.feed);

describe('rotary axes, counted on through their turns', () => {
  test.each([
    ['rollover', {}, 'A350 | A10 | A-20 | A-0', ['350', '370', '20', '0']],
    ['rollover', {}, 'G91 A800 | A-30 | G90 A60', ['800', '770', '780']],
    ['mirrored rollover', {}, 'G14 A | A30', ['-30']],
    ['plain', { rollsOver: 0 }, 'A350 | A10 | A-400', ['350', '10', '-400']],
    ['positioning', { type: 3 }, 'A350 | A10 | G91 A-400', ['-10', '10', '-390']],
    ['Hirth', { type: 4 }, 'A270 | G91 A5', ['-90', '-85']],
  ])('a %s axis %j: %s', (_, A, source, expected) =>
    expect(on('A', source, { A })).toEqual(expected),
  );

  test.each([
    [{}, 'A360', '0167'],
    [{}, 'G92 A400', '0199'],
    [{ type: 3 }, 'A-10', '0167'],
    [{ type: 3 }, 'G2 I5 A10', '0055'],
    [{ type: 3 }, 'G1 X5 | G8 Y5 A10', '0055'],
    [{ type: 3 }, 'G16 X A', '0055'],
    [{ type: 3 }, 'G1 A10 B10', '0201'],
    [{ type: 3 }, 'G45 A', '0236'],
    [{ rollsOver: 0 }, 'G45 A', '0236'],
    [{ type: 4 }, 'A10.5', '0059'],
    [{ type: 4 }, 'A10 B10', '0166'],
  ])('with %j, %s is error %s', (kind, source, code) => {
    expect(codeOf(source, { axes, axis: { A: kind, B: kind } })).toBe(code);
  });

  test('F counts degrees as units of length, but leaves out an axis that only positions', () => {
    expect(feedOf('G1 X30 A40 F100')).toBe(100);
    expect(feedOf('G70 G1 A40 F100')).toBe(100);
    expect(feedOf('G1 X30 A40 F60', { A: { type: 3 } })).toBe(100);
  });
});

describe('coupled and swapped axes', () => {
  test.each([
    ['U5 | G77 X U | X10', '10 0 15'],
    ['G77 X Y | G77 X U | X10', '10 10 10'],
    ['G77 X Y U | X10 | G78 Y | X20', '20 10 20'],
    ['G77 X Y U | X10 | G78 | G91 Y1', '10 11 10'],
    ['G77 X U | G2 X20 I10', '20 0 20'],
    ['U5 | G28 X U | X10', '0 0 10'],
    ['U5 | G28 X U | G91 X10 U1', '1 0 15'],
    ['G28 X U | X10 | G29 U | X3', '3 0 10'],
  ])('%s leaves X Y U at %s', (source, end) => expect(on('XYU', source).at(-1)).toBe(end));

  test('a follower does not slow its leader down', () => {
    expect(feedOf('G77 X U | G1 X10 F100')).toBe(round(100 * Math.SQRT2));
  });

  test.each([
    ['G77 X', '0025'],
    ['G77 X U | G77 Y Z | G77 A B', '0025'],
    ['G77 X U | G77 Y U', '0056'],
    ['G77 Y U | G77 X Y', '0056'],
    ['G77 X U | U5', '0057'],
    ['G28 X', '0220'],
    ['G28 A B | G28 B C', '1029'],
  ])('%s is error %s', (source, code) => expect(codeOf(source, { axes })).toBe(code));
});

describe('tangential control', () => {
  test.each([
    ['G45 C | G1 X10 | Y10', ['10 0 0', '10 0 90', '10 10 90']],
    ['G45 C90 | G1 X10', ['0 0 90', '10 0 90']],
    ['G45 C | G1 X10 | G2 Y-20 J-10 | G1 X0', ['10 0 0', '10 -20 -180', '0 -20 -180']],
    ['G45 C | G1 G36 R5 X10 | Y10', ['5 0 0', '10 5 90', '10 10 90']],
    ['G45 C | G12 G1 Y10', ['0 0 -90', '0 -10 -90']],
    ['G45 C | G145 | G1 Y10 | G145 K1 | Y20', ['0 10 0', '0 10 90', '0 20 90']],
    ['G45 C | G1 Y10 | G45 | X10 C100', ['0 0 90', '0 10 90', '10 10 100']],
  ])('%s', (source, expected) => expect(on('XYC', source)).toEqual(expected));

  test('turning along an arc takes nothing from the feed', () => {
    const arc = 5 * Math.PI;
    expect(feedOf('G45 C | G3 X10 Y10 J10 F100')).toBe(round((100 * Math.hypot(arc, 90)) / arc));
  });

  test.each(['G45 C', 'G77 Z U', 'G28 A B'])('%s under G41 does not shift the contour', (code) => {
    const source = `G41 G1 X10 T1 | X20 | ${code} | X30 | G91 X10 | X10`;
    expect(ends(source, { axes, tools }).slice(-3)).toEqual([
      [30, 5, 0],
      [40, 5, 0],
      [50, 5, 0],
    ]);
  });

  test.each([
    ['G45 X', '0236'],
    ['G45 C360', '0237'],
    ['G45 C | C10', '0235'],
    ['G145 K2', '0130'],
  ])('%s is error %s', (source, code) => expect(codeOf(source, { axes })).toBe(code));
});
