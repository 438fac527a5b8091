import { OrthographicCamera } from 'three';
import { expect, it } from 'vitest';
import { lineAt, tipAfter } from '../../../renderer/graphics/picking';

// Line 4 goes along X, and line 6 up Y in two moves.
const path = {
  points: Float32Array.of(0, 0, 0, 40, 0, 0, 40, 20, 0, 40, 40, 0),
  lines: Uint32Array.of(4, 4, 6, 6),
};

it('picks the move nearest to a click, seen from above at a pixel to the millimetre', () => {
  const camera = new OrthographicCamera(-50, 50, 50, -50, -1, 1);
  const pick = (x: number, y: number) =>
    lineAt(path, camera, { at: { x: 50 + x, y: 50 - y }, canvas: { width: 100, height: 100 } });
  expect([pick(20, 3), pick(37, 30), pick(15, 25)]).toEqual([4, 6, undefined]);
});

it('puts the tool where a line leaves it', () => {
  expect([4, 5, 6].map((line) => tipAfter(path, line))).toEqual([
    [40, 0, 0],
    [40, 0, 0],
    [40, 40, 0],
  ]);
});
