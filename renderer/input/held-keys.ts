import { create } from 'zustand';
import { type ControlRequest, JOG_HOLD_INTERVAL_MS } from '#core/control/protocol/control-requests';
import type { AxisName } from '#core/geometry/axes';

export type JogKey = 'rapid' | { readonly axis: AxisName; readonly direction: 1 | -1 };

const groupOf = (key: JogKey): string => (key === 'rapid' ? key : key.axis);

/**
 * The jog keys that are down, each under the name of the pointer or PC key that holds it. So a
 * release always finds its key, and a second press by the same holder is only auto-repeat.
 */
export class HeldKeys {
  readonly useHeld = create<ReadonlyMap<string, JogKey>>(() => new Map());
  private heartbeat: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly send: (request: ControlRequest) => void) {}

  press(holder: string, key: JogKey): void {
    const held = this.useHeld.getState();
    if (held.has(holder)) return;
    this.update(new Map(held).set(holder, key));
    this.send(key === 'rapid' ? { type: 'rapidKey', pressed: true } : { type: 'pressJog', ...key });
  }

  /** Letting go of one of an axis's keys stops that axis, whatever else is down. */
  release(holder: string): void {
    const held = this.useHeld.getState();
    const key = held.get(holder);
    if (!key) return;
    this.update(new Map([...held].filter(([, other]) => groupOf(other) !== groupOf(key))));
    this.send(
      key === 'rapid'
        ? { type: 'rapidKey', pressed: false }
        : { type: 'releaseJog', axis: key.axis },
    );
  }

  /** Also ends a step or a handwheel move, which go on with no key down. */
  stop(): void {
    this.update(new Map());
    this.send({ type: 'stopJog' });
  }

  get anyDown(): boolean {
    return this.useHeld.getState().size > 0;
  }

  private update(held: ReadonlyMap<string, JogKey>): void {
    this.useHeld.setState(held, true);
    if (held.size > 0) {
      this.heartbeat ??= setInterval(() => this.send({ type: 'holdJog' }), JOG_HOLD_INTERVAL_MS);
    } else {
      clearInterval(this.heartbeat);
      this.heartbeat = undefined;
    }
  }
}
