import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { type ControlRequest, JOG_HOLD_INTERVAL_MS } from '#core/control/protocol/control-requests';
import { HeldKeys } from '../../../renderer/input/held-keys';

const X_PLUS = { axis: 'X', direction: 1 } as const;
const Y_MINUS = { axis: 'Y', direction: -1 } as const;

let sent: ControlRequest[];
let keys: HeldKeys;

const typesSent = () => sent.splice(0).map(({ type }) => type);

beforeEach(() => {
  vi.useFakeTimers();
  sent = [];
  keys = new HeldKeys((request) => sent.push(request));
});
afterEach(() => vi.useRealTimers());

it('keeps saying that a key is held, until it is released', () => {
  keys.press('finger', X_PLUS);
  vi.advanceTimersByTime(2 * JOG_HOLD_INTERVAL_MS);
  keys.release('finger');
  vi.runAllTimers();
  expect(typesSent()).toEqual(['pressJog', 'holdJog', 'holdJog', 'releaseJog']);
});

it('sends nothing for auto-repeat, or for a release that had no press', () => {
  keys.press('ArrowRight', X_PLUS);
  keys.press('ArrowRight', X_PLUS);
  keys.release('KeyA');
  expect(sent).toEqual([{ type: 'pressJog', ...X_PLUS }]);
});

it('lets one axis go on when another key is released', () => {
  keys.press('left hand', X_PLUS);
  keys.press('right hand', Y_MINUS);
  keys.press('thumb', 'rapid');
  typesSent();
  keys.release('left hand');
  keys.release('thumb');
  vi.advanceTimersByTime(JOG_HOLD_INTERVAL_MS);
  expect(sent).toEqual([
    { type: 'releaseJog', axis: 'X' },
    { type: 'rapidKey', pressed: false },
    { type: 'holdJog' },
  ]);
});

it('falls silent after a stop, although the keys were never released', () => {
  keys.press('finger', X_PLUS);
  keys.stop();
  vi.runAllTimers();
  keys.release('finger');
  expect(typesSent()).toEqual(['pressJog', 'stopJog']);
});
