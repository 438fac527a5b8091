/** The live spindle is the auxiliary one that M45 drives. */
export type SpindleName = 'main' | 'second' | 'live';

export type SpindleDirection = 'clockwise' | 'anticlockwise' | 'stopped';

export interface SpindleState {
  readonly direction: SpindleDirection;
  /** Revolutions a minute, before the override. */
  readonly speed: number;
  /** The angle in degrees at which it is being held, if it is. */
  readonly angle: number | null;
  /** From 1 to 4, or 0 before any has been engaged. */
  readonly gear: number;
}

export type Spindles = Readonly<Record<SpindleName, SpindleState>>;

const AT_REST: SpindleState = { direction: 'stopped', speed: 0, angle: null, gear: 0 };

export const SPINDLES_AT_REST: Spindles = { main: AT_REST, second: AT_REST, live: AT_REST };

/** Starting or stopping a spindle also lets go of its angle. */
export function turning(direction: SpindleDirection): Partial<SpindleState> {
  return { direction, angle: null };
}

export function withChange(
  spindles: Spindles,
  name: SpindleName,
  change: Partial<SpindleState>,
): Spindles {
  return { ...spindles, [name]: { ...spindles[name], ...change } };
}

export function allStopped({ main, second, live }: Spindles): Spindles {
  const stop = turning('stopped');
  return { main: { ...main, ...stop }, second: { ...second, ...stop }, live: { ...live, ...stop } };
}
