import { describe, expect, test } from 'vitest';
import { codeOf, run, trace } from '../../support/programs';

const tools = { 1: { radius: 2 } };
const cut = (source) => trace(`G1 F100 T1 | ${source}`, { tools }).join(', ');

test.each([
  ['G36 R5 X20 | Y-20', 'line 15 0 0, arc 20 -5 0 about 15 -5 0 by -90, line 20 -20 0'],
  ['G36 R5 R20 Q0 | Y20', 'line 15 0 0, arc 20 5 0 about 15 5 0 by 90, line 20 20 0'],
  ['G36 R5 X20 | X40', 'line 20 0 0, line 40 0 0'],
  ['G36 R5 X5 | Y5', 'arc 5 5 0 about 0 5 0 by 90'],
  [
    'G36 R5 X20 | Z-1 | Y20',
    'line 15 0 0, arc 20 5 0 about 15 5 0 by 90, line 20 5 -1, line 20 20 -1',
  ],
  // The fillet's centre is 5 above the line and 13 from the arc's.
  [
    'G36 R5 X32 | G2 X48 I8',
    'line 28 0 0, arc 32.6154 3.0769 0 about 28 5 0 by 67.38, arc 48 0 0 about 40 0 0 by -157.38',
  ],
  ['G19 G36 R5 Y20 | Z20', 'line 0 15 0, arc 0 20 5 about 0 15 5 by 90, line 0 20 20'],
  ['G70 G39 R0.5 X1 | Y1', 'line 12.7 0 0, line 25.4 12.7 0, line 25.4 25.4 0'],
  ['G72 S2 | G39 R2 X10 | Y10', 'line 16 0 0, line 20 4 0, line 20 20 0'],
  ['G39 R5 X20 | X26 Y8', 'line 15 0 0, line 23 4 0, line 26 8 0'],
  ['G37 R5 X20 Y5 | Y30', 'line 15 0 0, arc 20 5 0 about 15 5 0 by 90, line 20 30 0'],
  ['G38 R5 X20 | X25 Y-30', 'line 20 0 0, arc 25 -5 0 about 20 -5 0 by -90, line 25 -30 0'],
  ['G37 R5 X20 | X40', 'line 20 0 0, line 40 0 0'],
])('%s', (source, expected) => expect(cut(source)).toBe(expected));

test('the arc of a rapid approach is made at the feed of the contour', () => {
  const { moves } = run('G0 G37 R5 X20 Y5 | G1 Y30 F80');
  expect(moves.map(({ pace }) => pace.feed)).toEqual([Infinity, 80, 80]);
});

// Y8 is 8 from the line and 18 - 8 from the arc's centre, which puts it 24 back from the cusp.
test.each([1, -1])('a cusp is rounded between its two sides (%i)', (up) => {
  const arc = `G${up > 0 ? 2 : 3} X22 Y${18 * up} J${18 * up}`;
  expect(cut(`G36 R8 X40 | ${arc}`)).toMatch(
    new RegExp(`^line 16 0 0, arc .* about 16 ${8 * up} 0 `),
  );
});

describe('under compensation', () => {
  test.each([1, -1])('the tool stops short of a cusp (%i)', (up) => {
    // The offset circle has radius 10, and its centre is 6 from the offset line.
    const [side, arc] = up > 0 ? ['G41', 'G2'] : ['G42', 'G3'];
    expect(cut(`${side} X10 | X40 | ${arc} Y${16 * up} J${8 * up}`)).toContain(
      `, line 32 ${2 * up} 0, arc`,
    );
  });

  test.each(['4.9998', '5.0002'])(
    'roundings of R%s across a width of 10 leave no sliver to go round',
    (size) => {
      const { moves } = run(`G1 G42 X10 T1 | G36 R${size} X30 | G36 R5 Y10 | X0`, { tools });
      expect(moves.map(({ kind }) => kind).join(' ')).toBe('line line arc arc line');
    },
  );

  test('a plunge that repeats a point in rounded numbers makes no corner', () => {
    const plain = cut('G41 R5 Q30 | R20 | Z-1 | Y30');
    expect(cut('G41 R5 Q30 | R20 | X17.3205 Y10 Z-1 | Y30')).toBe(plain);
  });

  test('a new plane starts from where the tool really is', () => {
    const { moves, diagnostics } = run('G1 G41 X10 T1 | X20 | G40 | G18 G41 Z10 | Z20', { tools });
    expect(moves[2].from).toEqual(moves[1].to);
    expect(diagnostics).toEqual([]);
  });
});

test.each([
  ['G36 X10', '0020'],
  ['G39 R-1 X10', '0020'],
  ['G36 R5 G39 R5 X10', '0007'],
  ['G36 R5 X10 | G18 Z10', '1001'],
  ['G36 R11 X10 | Y30', '1002'],
  ['G36 R11 X30 | Y10', '1002'],
  ['G36 R6 X30 | G36 R6 Y10 | X0', '1002'],
  ['G36 R5 X30 | X0', '1002'],
  ['G36 R5 X10 | M30', '1003'],
  ['G36 R5 Z10 | X10', '1003'],
  [`G36 R5 X10 | ${'M8 | '.repeat(19)}Y10`, '1000'],
  ['G38 R5 X10 | G2 X30 I10', '1004'],
  ['G39 R2 X10 | G2 X30 I10', '1005'],
  ['G39 R11 X10 | Y30', '1006'],
  ['G2 G37 R5 X20 I10 | G1 X40', '1084'],
  ['G37 R50 X10 | Y30', '1084'],
])('%s is error %s', (source, code) => expect(codeOf(`G1 F100 | ${source}`)).toBe(code));
