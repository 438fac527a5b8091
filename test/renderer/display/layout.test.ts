import { expect, it } from 'vitest';
import { layoutFor } from '../../../renderer/display/layout';

it.each([
  ['automatic', 1366, 768, false, true],
  ['automatic', 1366, 650, false, true],
  ['automatic', 1280, 1024, false, true],
  ['automatic', 1080, 1920, false, true],
  ['automatic', 1024, 768, true, false],
  ['automatic', 800, 600, true, false],
  ['automatic', 768, 1024, true, false],
  ['automatic', 1024, 576, true, true],
  ['full', 800, 600, false, true],
  ['compact', 1920, 1080, true, true],
  ['compact', 1280, 1024, true, false],
] as const)('lays out "%s" at %i by %i', (chosen, width, height, isCompact, hasRoomForPane) => {
  expect(layoutFor(chosen, width, height)).toEqual({ isCompact, hasRoomForPane });
});
