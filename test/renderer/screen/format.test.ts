import { expect, it } from 'vitest';
import { coordinate, cycleTime, duration } from '../../../renderer/screen/format';

it.each([
  [172.871, 'X', 'mm', ' 00172.871'],
  [-254, 'Y', 'inch', '-0010.0000'],
  [90, 'A', 'inch', ' 00090.000'],
  [-0.0004, 'Z', 'mm', ' 00000.000'],
] as const)('shows %d on %s in %s as %j', (value, axis, units, shown) => {
  expect(coordinate(value, axis, units)).toBe(shown);
});

it('carries a time over into minutes and hours', () => {
  expect(duration(100 * 3600 + 61.9)).toBe('100:01:01');
  expect(cycleTime(59.996)).toBe('00:01:00:00');
  expect(cycleTime(1.25)).toBe('00:00:01:25');
});
