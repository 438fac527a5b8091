import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSyntax } from '#core/dialects/fagor/check';
import { attempt, ends, errorOf, programOf, run } from '../../../support/programs';

test('blanks may stand anywhere, and zeros and plus signs may be left out', () => {
  expect(ends('G1X40Y30F100 | X - 7 . 5 Y | G Z.25 | X Y+2.')).toEqual([
    [40, 30, 0],
    [-7.5, 0, 0],
    [-7.5, 0, 0.25],
    [0, 2, 0.25],
  ]);
});

test('a number is read exactly as JavaScript reads it', () => {
  fc.assert(
    fc.property(fc.integer({ min: -9_999_999_999, max: 9_999_999_999 }), (digits) => {
      const written = (digits / 1e5).toFixed(5);
      expect(run(`X${written}`).steps[0].to[0]).toBe(Number(written));
    }),
    { seed: 1 },
  );
});

test('labels may repeat, and may carry only a comment', () => {
  expect(ends('N5 X1 | N5 X2 | N6; nothing | N99999999 X3').map(([x]) => x)).toEqual([1, 2, 3]);
});

test.each([
  [0b0000, [1, 2, 3, 4, 5]],
  [0b0010, [3, 4, 5]],
  [0b0100, [1, 2, 4]],
  [0b1000, [1, 2, 3]],
])('with the skip switches at %i, the blocks that run are %j', (skipSwitches, expected) => {
  const program = '/X1 | /1 N5 X2 | /2 X3 | /3 X4 | /2/3 X5';
  expect(ends(program, { panel: { skipSwitches } }).map(([x]) => x)).toEqual(expected);
});

test.each([
  ['N10', '1:1 0001'],
  ['F100 X5', '1:6 0002'],
  ['N10 /X5', '1:5 0002'],
  ['N100000000 X1', '1:1 0002'],
  ['S100 F100', '1:6 0003'],
  ['D1 T1', '1:4 0003'],
  ['X5 G1', '1:4 0004'],
  ['F1 F2', '1:4 0005'],
  ['G1 G1', '1:4 0005'],
  ['G0 G1 X5', '1:4 0007'],
  ['G90 G91', '1:5 0007'],
  ['G199', '1:1 0008'],
  ['G1.5', '1:1 0008'],
  ['F100 G1', '1:6 0009'],
  ['M3 M8 M10 M11 M12 M13 M14 M15', '1:27 0010'],
  ['G0 G54', '1:4 0011'],
  ['G54 X0', '1:5 0011'],
  ['G51 E1 F100', '1:8 0011'],
  ['M3 S100', '1:4 0012'],
  ['X1 N3 Y2', '1:4 0015'],
  ['Y1 X1', '1:4 0048'],
  ['X1 X2', '1:4 0048'],
  ['G51 A50', '1:1 0118'],
  ['G51 E1 A50', '1:8 0118'],
  ['D256', '1:1 0141'],
  ['X1.234567', '1:1 0145'],
  ['X100000', '1:1 0145'],
  ['X40,5', '1:4 0146'],
  ['GO X1', '1:2 0146'],
  ['X1 (left)', '1:4 0146'],
  ['G43 H1', '1:5 0146'],
  ['X1.2.3', '1:5 0146'],
  ['X1 | %NEXT,MX,', '2:1 0146'],
  ['F-1', '1:1 0151'],
  ['T1.5', '1:1 0153'],
])('%s is refused at %s, by running and by checking alike', (source, expected) => {
  expect(errorOf(source)).toBe(expected);
  const found = checkSyntax(programOf(source)).map((d) => `${d.line}:${d.column} ${d.code}`);
  expect(found).toEqual([expected]);
});

test('checking names every faulty block', () => {
  const found = checkSyntax(programOf('%A,MX, | G199 | X1 | Y1 X1 | ;note | N5 | M30'));
  expect(found.map(({ line, code }) => [line, code])).toEqual([
    [2, '0008'],
    [4, '0048'],
    [6, '0001'],
  ]);
});

test('no text makes the interpreter crash or leave the numbers', () => {
  const word = fc.tuple(
    fc.constantFrom(...'GGGXXYYZIJKRQFSTDMNPL(;/%,'),
    fc.integer({ min: -3, max: 99 }),
  );
  const block = fc.array(word, { maxLength: 5 }).map((words) => words.flat().join(''));
  fc.assert(
    fc.property(fc.array(block, { maxLength: 6 }), (blocks) => {
      const { moves, seconds } = attempt(blocks.join('\n'), { tools: { 1: { radius: 2 } } });
      expect([seconds, ...moves.flatMap(({ to }) => to)].every(Number.isFinite)).toBe(true);
    }),
    { seed: 2, numRuns: 3000 },
  );
});
