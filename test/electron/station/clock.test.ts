import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Clock } from '#electron/station/clock';

function clockFor(seconds: number) {
  const machine = {
    left: seconds,
    get busy() {
      return this.left > 0;
    },
    advance(step: number) {
      this.left -= step;
    },
  };
  const frames: boolean[] = [];
  const onError = vi.fn();
  const clock = new Clock(() => machine, { onFrame: () => frames.push(machine.busy), onError });
  return { machine, frames, onError, clock };
}

describe('the clock', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('has no timer while the control is at rest', () => {
    clockFor(0).clock.wake();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('gives about 30 frames a second, then one at rest, and stops', () => {
    const { clock, frames } = clockFor(1);
    clock.wake();
    clock.wake();
    vi.advanceTimersByTime(5000);
    expect(Math.abs(frames.length - 30)).toBeLessThanOrEqual(3);
    expect(frames.at(-1)).toBe(false);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('stops, and says so, when the control throws', () => {
    const { clock, machine, onError } = clockFor(1);
    machine.advance = () => {
      throw new Error('bug');
    };
    clock.wake();
    vi.advanceTimersByTime(1000);
    expect(onError).toHaveBeenCalledOnce();
  });
});
