import { describe, expect, test } from 'vitest';
import { attempt, codeOf, ends, errorOf, round, run, trace } from '../../../support/programs';

const feeds = (source, setup) => run(source, setup).moves.map(({ pace }) => round(pace.feed));

test('absolute and incremental moves, at rapid and at feed', () => {
  expect(trace('G0 X40 Y30 | G1 Z-3 F200 | G91 X-10 Y5 | X-10 | G90 Y0')).toEqual([
    'rapid 40 30 0',
    'line 40 30 -3',
    'line 30 35 -3',
    'line 20 35 -3',
    'line 20 0 -3',
  ]);
});

test('inches apply to lengths and feeds, but not to degrees', () => {
  const { moves } = run('G70 G1 X2 F10 | G0 A90 | G71 G1 X2', { axes: ['X', 'Y', 'Z', 'A'] });
  expect(moves.map(({ to }) => [to[0], to[6]])).toEqual([
    [50.8, 0],
    [50.8, 90],
    [2, 90],
  ]);
  expect([moves[0].pace.feed, moves[2].pace.feed]).toEqual([254, 254]);
});

test('an axis that the machine lacks is refused', () => {
  expect(errorOf('X1 B5')).toBe('1:4 0046');
});

describe('feeds', () => {
  test('G95 multiplies by the spindle speed, and G94 gets its own F back', () => {
    expect(feeds('G1 X1 F300 S400 M3 | G95 X2 F0.2 | X3 S500 | G94 X4')).toEqual([
      300, 80, 100, 300,
    ]);
  });

  test('G92 S caps the spindle speed', () => {
    expect(feeds('G92 S300 | G95 G1 X2 F0.2 S400 M3')).toEqual([60]);
  });

  test.each([
    ['G95 G1 X1 F0.1', '1036'],
    ['S30000', '1035'],
    ['G51 E0.1 | G95', '0007'],
    ['G51 A300 E0.1', '0208'],
    ['G4 K1.5', '0153'],
  ])('%s is error %s', (source, code) => expect(codeOf(source)).toBe(code));
});

describe('arcs', () => {
  test.each([
    ['G3 X0 Y40 I-40', 'arc 0 40 0 about 0 0 0 by 90'],
    ['G2 X0 Y40 I-40 J0', 'arc 0 40 0 about 0 0 0 by -270'],
    ['G3 X0 Y40 R40', 'arc 0 40 0 about 0 0 0 by 90'],
    ['G3 X0 Y40 R-40', 'arc 0 40 0 about 40 40 0 by 270'],
    ['G2 X0 Y40 R40', 'arc 0 40 0 about 40 40 0 by -90'],
    ['G2 X0 Y40 R-40', 'arc 0 40 0 about 0 0 0 by -270'],
    ['G2 X-40 R40', 'arc -40 0 0 about 0 0 0 by -180'],
    ['G6 G3 X0 Y40 I0 J0', 'arc 0 40 0 about 0 0 0 by 90'],
    ['G91 G6 G3 X-40 Y40 I0 J0', 'arc 0 40 0 about 0 0 0 by 90'],
    ['G2 I-40', 'arc 40 0 0 about 0 0 0 by -360'],
    ['G3 X40 Y0 J5', 'arc 40 0 0 about 40 5 0 by 360'],
    ['G3 I-40 J0 Z-5', 'arc 40 0 -5 about 0 0 0 by 360'],
    ['G3 X0 Y40 Z-5 I-40 J0', 'arc 0 40 -5 about 0 0 0 by 90'],
    // Seen from +Y, Z is the abscissa and X the ordinate, so from X to Z is clockwise.
    ['G18 G2 X0 Z40 I-40 K0', 'arc 0 0 40 about 0 0 0 by -90'],
    ['G18 G2 X0 Z40 R40 Y7', 'arc 0 7 40 about 0 0 0 by -90'],
    ['G19 G3 Y10 Z10 J0 K10', 'arc 40 10 10 about 40 0 10 by 90'],
    ['G70 G3 X0 Y0 R0.7874', 'arc 0 0 0 about 20 0 0 by 180'],
  ])('from X40, %s', (block, expected) => {
    expect(trace(`X40 | ${block}`)[1]).toBe(expected);
  });

  test('G06 measures the centre from the part zero', () => {
    expect(
      trace('G54 | X10 Y0 | G6 G3 X0 Y10 I0 J0', { offsets: { 1: { X: 100, Y: 50 } } })[1],
    ).toBe('arc 100 60 0 about 100 50 0 by 90');
  });

  test('the end may miss the circle by CIRINERR and no more', () => {
    expect(ends('X40 | G3 X0 Y40.009 I-40').at(-1)).toEqual([0, 40.009, 0]);
    expect(codeOf('X40 | G3 X0 Y40.011 I-40')).toBe('1084');
    expect(codeOf('X40 | G3 X0 Y40.011 I-40', { general: { arcTolerance: 0.02 } })).toBe(
      'no error',
    );
  });

  test.each([
    ['G2 X10', '0043'],
    ['G1 X10 I5', '0044'],
    ['G2 X10 I5 R5', '0052'],
    ['G2 X0 Y0 R5', '1077'],
    ['G2 X10 R4.9', '1077'],
    ['G2 X0 I0 J0', '1087'],
  ])('%s is error %s', (source, code) => expect(codeOf(source)).toBe(code));
});

describe('software limits', () => {
  const setup = {
    axis: { X: { lowerLimit: -10, upperLimit: 50 }, Y: { lowerLimit: -10, upperLimit: 15 } },
  };

  test('a move may end on a limit but not beyond it', () => {
    expect(ends('X50 | X-10', setup)).toHaveLength(2);
    expect(errorOf('X50 | X50.001', setup)).toBe('2:1 1155');
  });

  test('the whole of an arc counts, not only its ends', () => {
    expect(codeOf('G2 X40 I20', setup)).toBe('1156');
    expect(codeOf('G2 X30 I15', setup)).toBe('no error');
    expect(codeOf('G3 X30 I15', setup)).toBe('1156');
  });

  test('no part of the faulty block is carried out', () => {
    const { steps } = attempt('X1 | X60 S100 M3', setup);
    expect(steps.map(({ source }) => source.line)).toEqual([1]);
  });
});

describe('M codes', () => {
  const order = (source) => run(source).steps.map(({ kind }) => kind);

  test('the spindle starts before a move and stops after it', () => {
    expect(order('X5 M3 M8')).toEqual(['spindle', 'coolant', 'line']);
    expect(order('X5 M5 M9 M0')).toEqual(['line', 'spindle', 'coolant', 'stop']);
  });

  test.each(['M2', 'M30'])('%s ends the program after its own move', (code) => {
    expect(ends(`G91 X5 ${code} | X7`)).toEqual([[5, 0, 0]]);
  });

  test("a builder's code is noted, never passed over in silence", () => {
    expect(run('M92').diagnostics).toMatchObject([{ severity: 'note', code: 'builder-m-code' }]);
  });
});
