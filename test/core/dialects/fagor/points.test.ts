import { describe, expect, test } from 'vitest';
import { codeOf, ends, round, run, trace } from '../../../support/programs';

const last = (source, setup) => trace(source, setup).at(-1);
const offsets = { 1: { X: 100 }, 2: { X: 200 } };

describe('polar, cylindrical and angle-plus-coordinate points', () => {
  test.each([
    ['R10 Q60', [5, 8.6603, 0]],
    ['R10 Q420', [5, 8.6603, 0]],
    ['R10 Q-420', [5, -8.6603, 0]],
    ['X3 Y4 | R10', [6, 8, 0]],
    ['X3 Y4 | Q90', [0, 5, 0]],
    ['X3 Y4 | G91 R5 Q90', [-8, 6, 0]],
    ['X3 Y4 | G91 R-5', [0, 0, 0]],
    ['R10 Q90 Z7', [0, 10, 7]],
    ['G70 R1 Q180', [-25.4, 0, 0]],
    ['G18 R10 Q30', [5, 0, 8.6603]],
    ['G19 R10 Q30', [0, 8.6603, 5]],
    ['G11 R10 Q30', [-8.6603, 5, 0]],
    ['G73 Q60 | R10 Q30', [0, 10, 0]],
    ['G72 S2 | R10 Q90', [0, 20, 0]],
    ['X5 Y5 | Q45 X15', [15, 15, 0]],
    ['X5 Y5 | Q135 Y15 Z2', [-5, 15, 2]],
    ['X5 Y5 | Q45 X-5', [-5, -5, 0]],
    ['X5 Y5 | G91 Q-45 X10', [15, -5, 0]],
    ['G18 Q45 Z10', [10, 0, 10]],
    ['G12 Q45 X10', [10, -10, 0]],
  ])('%s ends at %j', (source, end) => expect(ends(source).at(-1)).toEqual(end));

  test('a tool length that lies in the plane is taken up without its axis being named', () => {
    const tools = { 1: { length: 50 } };
    expect(ends('G15 X | G43 R10 Q90 T1', { tools })).toEqual([[50, 10, 0]]);
    expect(ends('G15 X | G73 Q90 | G43 G91 X10 T1', { tools })).toEqual([[50, 10, 0]]);
    expect(ends('G18 G43 Y0 T1 | G17 R10 Q0', { tools }).at(-1)).toEqual([10, 0, 0]);
  });
});

describe('the polar origin', () => {
  test.each([
    ['G93 I10 J20 | R5 Q90', [10, 25, 0]],
    ['X7 Y8 | G93 | R5 Q0', [12, 8, 0]],
    ['G70 | G93 I1 J0 | G71 R5 Q0', [30.4, 0, 0]],
    ['G18 | G93 I10 J20 | R5 Q0', [20, 0, 15]],
    ['G93 I10 J20 | G17 R5 Q0', [5, 0, 0]],
    ['G54 | G93 I10 J0 | G55 | R5 Q0', [115, 0, 0]],
    ['G3 X20 I10 | G0 R5 Q0', [5, 0, 0]],
  ])('%s ends at %j', (source, end) => expect(ends(source, { offsets }).at(-1)).toEqual(end));

  test("goes to each arc's centre with PORGMOVE", () => {
    const general = { poleFollowsArcs: 1 };
    expect(last('G3 X20 I10 | G0 R5 Q0', { general })).toBe('rapid 15 0 0');
  });
});

describe('arcs', () => {
  test.each([
    ['G3 Q90', 'arc 0 20 0 about 0 0 0 by 90'],
    ['G2 Q90', 'arc 0 20 0 about 0 0 0 by -270'],
    ['G2 Q360', 'arc 20 0 0 about 0 0 0 by -360'],
    ['G3 Q270 I5 J0', 'arc 25 -5 0 about 25 0 0 by 90'],
    ['G91 G2 Q-90 I5', 'arc 25 5 0 about 25 0 0 by -90'],
    ['G6 G3 Q90 I10 J0', 'arc 10 10 0 about 10 0 0 by 90'],
    ['G8 X30 Y10', 'arc 30 10 0 about 20 10 0 by 90'],
    ['G8 X10 Y-10', 'arc 10 -10 0 about 20 -10 0 by -270'],
    ['G8 R20 Q90', 'arc 0 20 0 about 20 20 0 by 270'],
    ['Z-1 | G8 X20 Y20', 'arc 20 20 -1 about 20 10 -1 by 180'],
    ['G3 Q90 | G8 X0 Y40', 'arc 0 40 0 about 0 30 0 by -180'],
    ['G2 X40 I10 | G8 X60 | X80 I10', 'arc 80 0 0 about 70 0 0 by -180'],
    ['G9 X-20 Y0 I12 J16', 'arc -20 0 0 about 0 0 0 by 180'],
    ['G9 R20 Q90 I-12 J-16', 'arc 0 20 0 about 0 0 0 by -270'],
    ['G91 G9 X-40 I-8 J-16', 'arc -20 0 0 about 0 0 0 by -180'],
    ['G18 G9 X-20 I0 K20', 'arc -20 0 0 about 0 0 0 by -180'],
    ['G3 I-20 Z-12 K4', 'arc 20 0 -12 about 0 0 0 by 1080'],
    ['G3 I-20 Z-9 K4', 'arc 0 20 -9 about 0 0 0 by 810'],
    ['G2 X0 Y20 I-20 Z7 K4', 'arc 0 20 7 about 0 0 0 by -630'],
    ['G3 X0 Y20 R20 Z5 K4', 'arc 0 20 5 about 0 0 0 by 450'],
    ['G3 Q180 Z6 K4', 'arc -20 0 6 about 0 0 0 by 540'],
    ['G8 X20 Y20 Z6 K4', 'arc 20 20 6 about 20 10 0 by 540'],
    ['G9 X-20 Y0 I0 J20 Z6 K4', 'arc -20 0 6 about 0 0 0 by 540'],
    ['G18 G3 I-20 K0 Y8 J4', 'arc 20 8 0 about 0 0 0 by 720'],
    ['G72 S2 | G3 I-10 Z4 K2', 'arc 20 0 8 about 0 0 0 by 720'],
    ['G70 G3 I1 Z1 K0.5', 'arc 20 0 25.4 about 45.4 0 0 by 720'],
  ])('from X20, %s', (source, expected) => expect(last(`G1 X20 | ${source}`)).toBe(expected));

  test('a helix may advance a rotary axis, whose pitch is a second I', () => {
    const [helix] = run('G3 Q180 I10 J0 A90 I30', { axes: ['X', 'Y', 'Z', 'A'] }).moves;
    expect([helix.to[6], round(helix.sweep / Math.PI)]).toEqual([90, 6]);
  });

  // R10 Q30 is X8.660254, which X8.6603 misses on the clockwise side.
  test.each([
    ['G2', '-360'],
    ['G3', '360'],
  ])('%s back to a rounded copy of its start is a full circle', (code, sweep) => {
    expect(last(`R10 Q30 | G6 ${code} X8.6603 Y5 I0 J0`)).toBe(
      `arc 8.6603 5 0 about 0 0 0 by ${sweep}`,
    );
  });

  test('an arc of a single count stays that short', () => {
    expect(last('X10 | G3 Y0.0001 I-10')).toBe('arc 10 0.0001 0 about 0 0 0 by 0.001');
  });

  test('a plunge that repeats a point in rounded numbers gives G08 no new heading', () => {
    expect(last('G1 R10 Q30 | X8.6603 Y5 Z-1 | G8 X0 Y20')).toMatch(/ about 4\.330\d 12\.5 -1 /);
  });

  test.each(['G11', 'G70', 'G54', 'G72 S2', 'G73 Q30'])(
    'under G53 an arc takes no notice of %s',
    (mode) => {
      for (const arc of [
        'G3 X10 Y10 R10',
        'G3 X10 Y10 J10',
        'G6 G3 X10 Y10 I0 J10',
        'G9 X10 Y10 I6 J2',
      ]) {
        expect(last(`${mode} | G53 ${arc}`, { offsets })).toBe('arc 10 10 0 about 0 10 0 by 90');
      }
    },
  );
});

test.each([
  ['R-5 Q0', '0162'],
  ['X3 | G91 R-5', '1078'],
  ['Q90 X10', '1076'],
  ['X1 Y1 Q45', '0044'],
  ['X1 R5', '0044'],
  ['G53 R5 Q0', '0045'],
  ['X5 | G53 G2 Q90', '0045'],
  ['G93 I5', '0026'],
  ['G8 X10 Y10', '1008'],
  ['X10 | G8 X20', '1007'],
  ['X10 | G8 X10 Y0', '1007'],
  ['R10 Q30 | G8 X8.6603 Y5', '1007'],
  ['X10 | G18 G8 X20 Z10', '1010'],
  ['G9 X20 I10 J0', '1084'],
  ['G9 X0 Y0 I10 J10', '1084'],
  ['R10 Q30 | G2 X8.6603 Y5 R20', '1077'],
  ['G3 X0 Y0 I10 Z5 K2', '1085'],
  ['G3 I10 Z5 K0', '0054'],
  ['G3 I10 K2', '0052'],
])('%s is error %s', (source, code) => expect(codeOf(source)).toBe(code));
