import { expect, test } from 'vitest';
import { controlWith } from '../../support/control';

test('calibration gives the length with which the touched face reads as typed, and clears its wear', () => {
  const panel = controlWith('M30', {
    tools: { 1: { length: 10, lengthWear: 1 } },
    offsets: { 1: { Z: -200 } },
  });
  expect(panel.refusalOf('calibrateTool', { value: 0 })).toBe('control:no-offset-to-calibrate');
  for (const block of ['G54', 'T1 D1', 'G53 Z-90']) panel.mdi(block);
  panel.press('calibrateTool', { value: 25 });
  expect(panel.control.machine.tables.toolOffsets[1]).toMatchObject({ length: 85, lengthWear: 0 });
  panel.mdi('G43 Z25');
  expect(panel.readout('machine')[2]).toBe(-90);
});
