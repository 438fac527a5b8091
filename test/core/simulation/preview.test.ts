import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Control } from '#core/control/control';
import { FIRST_MACHINE, FIRST_MEMORY } from '#core/control/first-start';
import { libraryOf } from '#core/program/library';
import { previewToolpath } from '#core/simulation/preview';
import { coldStart } from '#core/simulation/simulate';
import { machineWith, programOf } from '../../support/programs';

const preview = (source, setup) =>
  previewToolpath(programOf(source), coldStart(machineWith(setup)), libraryOf([]));

test('the picture follows the tip of the tool', () => {
  const { points, strokes, moveNumbers } = preview('G43 Z5 T1 | G1 X10 F100', {
    tools: { 1: { length: 40 } },
  });
  expect([...points]).toEqual([0, 0, -40, 0, 0, 5, 10, 0, 5]);
  expect([...strokes]).toEqual([0, 0, 1]);
  expect([...moveNumbers]).toEqual([1, 1, 2]);
});

test('a circle is drawn with chords that stay within 0.01 mm of it', () => {
  const { points } = preview('G2 I50');
  for (let at = 3; at < points.length; at += 3) {
    const middle = [(points[at] + points[at - 3]) / 2, (points[at + 1] + points[at - 2]) / 2];
    expect(Math.abs(Math.hypot(middle[0] - 50, middle[1]) - 50)).toBeLessThan(0.0101);
  }
  expect(points.length).toBeGreaterThan(3);
});

test('the picture ends at an error, and carries it', () => {
  expect(preview('X1 | G199 | X2')).toMatchObject({
    strokes: { length: 2 },
    diagnostics: [{ line: 2 }],
  });
});

const samples = readdirSync('assets/programs').map((name) =>
  programOf(readFileSync(`assets/programs/${name}`), name),
);

test.each(samples)('the sample $name runs on the first machine without a warning', (program) => {
  const programs = libraryOf(samples);
  const start = new Control({ machine: FIRST_MACHINE, memory: FIRST_MEMORY }, programs).runStart();
  const { diagnostics, seconds } = previewToolpath(program, start, programs);
  expect(diagnostics).toEqual([]);
  expect(seconds).toBeGreaterThan(10);
});
