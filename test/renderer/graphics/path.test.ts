import { expect, it } from 'vitest';
import { STROKE, type Toolpath } from '#core/simulation/toolpath';
import { extentOf } from '../../../renderer/graphics/extent';
import { pointsDone } from '../../../renderer/graphics/progress';

const { rapid, cut } = STROKE;

/** A rapid down from home, an arc in two chords, and a rapid up. */
const PATH: Toolpath = {
  points: Float32Array.of(0, 0, 200, 10, 0, -1, 15, 5, -1, 20, 0, -1, 20, 0, 50),
  strokes: Uint8Array.of(rapid, rapid, cut, cut, rapid),
  moveNumbers: Uint32Array.of(0, 1, 2, 2, 3),
  seconds: 1,
  diagnostics: [],
};

it('counts a move as done only with all its chords', () => {
  const counts = [0, 1, 2, 3].map((movesDone) => pointsDone(PATH, { finished: false, movesDone }));
  expect(counts).toEqual([1, 2, 4, 5]);
});

it('frames the cuts, or the rapids when nothing cuts', () => {
  const { min, max } = extentOf(PATH);
  expect([...min, ...max]).toEqual([10, 0, -1, 20, 5, -1]);
  expect(extentOf({ ...PATH, strokes: new Uint8Array(5).fill(rapid) }).max.z).toBe(200);
});
