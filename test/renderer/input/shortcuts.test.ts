import { expect, it } from 'vitest';
import { shortcutFor, SHORTCUTS } from '../../../renderer/input/shortcuts';

const PLAIN = { ctrlKey: false, altKey: false, shiftKey: false };

it('gives no chord two meanings', () => {
  const chords = Object.values(SHORTCUTS).flatMap((group) => group.map(({ chord }) => chord));
  expect(new Set(chords).size).toBe(chords.length);
});

it('stops the machine even while Shift is down for rapid', () => {
  const shifted = { ...PLAIN, shiftKey: true };
  expect(shortcutFor({ ...shifted, key: 'F8' })).toBe(SHORTCUTS.cycleStop[0]);
  expect(shortcutFor({ ...shifted, ctrlKey: true, key: 'E' })).toBe(SHORTCUTS.emergencyStop[0]);
  expect(shortcutFor({ ...shifted, key: 'F9' })).toBeUndefined();
});

it('leaves AltGr characters to be typed', () => {
  expect(shortcutFor({ ...PLAIN, ctrlKey: true, altKey: true, key: 'e' })).toBeUndefined();
});
