import { describe, expect, test } from 'vitest';
import { codeOf, ends, round, run, trace } from '../../../support/programs';

const setup = {
  axes: ['X', 'Y', 'Z', 'W', 'C'],
  offsets: { 1: { X: 100 } },
  tools: { 1: { radius: 5, length: 50 } },
};
const endsAt = (source, end) => expect(ends(source, setup).at(-1)).toEqual(end);

describe('mirrors', () => {
  test.each([
    ['G11 X1 Y2 Z3', [-1, 2, 3]],
    ['G12 G13 X1 Y2 Z3', [1, -2, -3]],
    ['G11 | G11 X1', [-1, 0, 0]],
    ['G11 | G10 G12 X1 Y2', [1, -2, 0]],
    ['G14 X Z | X1 Y2 Z3', [-1, 2, -3]],
    ['X5 | G11 G91 X2', [3, 0, 0]],
    ['G54 | G11 X1', [99, 0, 0]],
    ['G13 G43 Z3 T1', [0, 0, 47]],
    ['X20 | G11 | G92 X5 | X1', [14, 0, 0]],
    ['G11 G53 X5', [5, 0, 0]],
  ])('%s ends at %j', endsAt);

  test.each([
    ['G11', 'arc -10 10 0 about 0 10 0 by -90'],
    ['G11 G12', 'arc -10 -10 0 about 0 -10 0 by 90'],
    ['G13', 'arc 10 10 0 about 0 10 0 by 90'],
  ])('under %s a left-hand arc is %s', (mirror, arc) => {
    expect(trace(`${mirror} G3 X10 Y10 J10`)).toEqual([arc]);
    expect(trace(`${mirror} G3 X10 Y10 R10`)).toEqual([arc]);
  });
});

describe('scale and rotation', () => {
  test.each([
    ['G72 S2 | X1 Y2 Z3', [2, 4, 6]],
    ['G72 S2 | G72 S3 | X1', [3, 0, 0]],
    ['G11 | G72 S2 | G10 X1', [2, 0, 0]],
    ['G54 | G72 S0.5 | X10', [105, 0, 0]],
    ['G72 S2 | G43 Z3 T1', [0, 0, 56]],
    ['G72 S2 | X10 | G92 X3 | X4', [22, 0, 0]],
    ['G73 Q90 | X10 Y0', [0, 10, 0]],
    ['G73 Q45 | G73 Q45 | X10 Y0', [0, 10, 0]],
    ['G73 Q90 I10 J0 | X20 Y0', [10, 10, 0]],
    ['G73 Q90 | X10 Y0 | Y5', [-5, 10, 0]],
    ['X3 | G73 Q90 | G91 X10', [3, 10, 0]],
    ['G54 | G73 Q90 | X10 Y0', [100, 10, 0]],
    ['G11 | G73 Q90 I10 J0 | X20 Y0', [-10, -10, 0]],
    ['G72 S2 | G73 Q90 I10 J0 | X20 Y0', [20, 20, 0]],
    ['G18 | G73 Q90 | X0 Z10', [10, 0, 0]],
    ['G73 Q90 | G73 | X10 Y0', [10, 0, 0]],
    ['G73 Q90 | G17 X10 Y0', [10, 0, 0]],
  ])('%s ends at %j', endsAt);
});

describe('a scale on some axes', () => {
  test.each([
    ['G72 X2 | X10 Y10', [20, 10, 0]],
    ['G72 X2 | G72 S3 | X10 Y10', [60, 30, 0]],
    ['X10 | G72 X2 | G91 X5', [20, 0, 0]],
    ['G72 X2 | X10 | G72 X1 | G91 X5', [25, 0, 0]],
    ['G54 | G72 X2 | X10', [120, 0, 0]],
    ['G72 X2 | G54 | X10', [120, 0, 0]],
    ['G72 X2 | G53 X10', [10, 0, 0]],
    ['G72 X2 | X10 | G92 X1 | X2', [22, 0, 0]],
    ['G72 Y2 | G41 X10 T1 | X20', [20, 10, 0]],
    ['G72 Z0.5 | G43 Z-4 T1', [0, 0, 48]],
    ['G43 Z0 T1 | G72 Z0.5 | Z-4', [0, 0, 48]],
    ['G72 Z0.5 | G43 Z-4 T1 | G53 Z7', [0, 0, 7]],
    ['G72 Z0.5 | G43 X3 Z-4 T1 | G74 X', [0, 0, 48]],
  ])('%s ends at %j', endsAt);

  test("scales that axis's feed as well", () => {
    // 3 by 4 at F100 is 60 on X and 80 on Y.
    const [move] = run('G72 X2.5 | G1 X3 Y4 F100').moves;
    expect(round(move.pace.feed)).toBe(round(Math.hypot(150, 80)));
  });

  test('makes an ellipse of a circle', () => {
    const [{ radial, tangent }] = run('G72 X2 | G3 I10').moves;
    expect([round(radial[0]), round(tangent[1])]).toEqual([-20, -10]);
  });

  test('wraps a compensated contour round a cylinder', () => {
    const { moves } = run('G16 X C | G72 C3 | G91 G41 G1 X10 T1 | X10 | C20', setup);
    expect(moves.map(({ to }) => [round(to[0]), round(to[8])])).toEqual([
      [10, 15],
      [15, 15],
      [15, 60],
    ]);
  });
});

describe('planes and the tool axis', () => {
  test.each([
    ['G15 X | G43 X1 Z1 T1', [51, 0, 1]],
    ['G15 X | G17 G43 X1 Z1 T1', [1, 0, 51]],
    ['G16 Z Y X | G43 X1 Z1 T1', [51, 0, 1]],
    ['G16 X Z | G43 Y1 Z1 T1', [0, 51, 1]],
    ['G16 Y X Z | R10 Q0', [0, 10, 0]],
    ['G16 Y X Z | G41 Y10 T1 | Y20', [5, 20, 0]],
  ])('%s ends at %j', endsAt);

  test("G16's order of axes gives arcs their sense, and leaves I and J with X and Y", () => {
    expect(trace('G16 Y X Z | G2 X10 Y10 I0 J10')).toEqual(['arc 10 10 0 about 0 10 0 by 90']);
  });

  test('two axes of one letter take it in their own order', () => {
    const [{ radial }] = run('G16 W Z X | G2 Z6 W8 K3 K4', setup).moves;
    expect([radial[2], radial[5]]).toEqual([-3, -4]);
  });
});

test.each([
  ['G14', '0047'],
  ['G14 A', '0046'],
  ['G15', '0016'],
  ['G15 X Y', '0016'],
  ['G16 X', '0017'],
  ['G72', '0021'],
  ['G72 S0', '0021'],
  ['G72 X2 S2', '0021'],
  ['G72 S2 F100', '0011'],
  ['G73 I5 J5', '0022'],
  ['G73 Q5 I5', '0022'],
])('%s is error %s', (source, code) => expect(codeOf(source, setup)).toBe(code));
