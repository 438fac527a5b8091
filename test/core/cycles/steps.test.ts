import { expect, it } from 'vitest';
import { passesOver } from '#core/cycles/steps';

it.each([
  [9, 4, true, [3, 6, 9]],
  [9, 4, false, [4, 8, 9]],
  [8, 4, false, [4, 8]],
  [3, Infinity, true, [3]],
  [0, 4, true, [0]],
  [0.1 + 0.2, 0.3, false, [0.1 + 0.2]],
])('%d in steps of %d, evened out: %s, is taken as %j', (distance, size, isEven, passes) => {
  expect([...passesOver(distance, { size, isEven })]).toEqual(passes);
});
