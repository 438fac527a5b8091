/** A stretch of path to be covered. Lengths are mm, speeds mm/s. */
export interface Stretch {
  readonly length: number;
  readonly acceleration: number;
}

/** A trapezoid of speed over time: ramp to the peak, hold it, brake to the exit speed. */
export interface Profile {
  readonly entry: number;
  readonly peak: number;
  readonly exit: number;
  readonly acceleration: number;
  readonly rampSeconds: number;
  /** Infinite when the peak is 0, as in a feed hold. */
  readonly holdSeconds: number;
  readonly brakeSeconds: number;
}

/** The quickest way over a stretch that keeps to `cruise` and ends at no more than `wantedExit`. */
export function profileOf(
  { length, acceleration }: Stretch,
  entry: number,
  cruise: number,
  wantedExit: number,
): Profile {
  // v² changes by at most 2·a·s, which may put the wanted speeds out of reach.
  const swing = 2 * acceleration * length;
  const slowest = Math.sqrt(Math.max(0, entry * entry - swing));
  const fastest = Math.sqrt(entry * entry + swing);
  const exit = Math.max(slowest, Math.min(wantedExit, cruise, fastest));
  const apex = Math.sqrt((entry * entry + exit * exit + swing) / 2);
  const peak = Math.max(exit, Math.min(cruise, apex));

  const rampSeconds = Math.abs(peak - entry) / acceleration;
  const brakeSeconds = (peak - exit) / acceleration;
  const held = length - (rampSeconds * (entry + peak) + brakeSeconds * (peak + exit)) / 2;
  const holdSeconds = held > 1e-12 ? held / peak : 0;
  return { entry, peak, exit, acceleration, rampSeconds, holdSeconds, brakeSeconds };
}

export function durationOf(profile: Profile): number {
  return profile.rampSeconds + profile.holdSeconds + profile.brakeSeconds;
}

/** How far the profile has come after a time shorter than its duration, and at what speed. */
export function progressAfter(
  { entry, peak, acceleration, rampSeconds, holdSeconds }: Profile,
  seconds: number,
): { readonly distance: number; readonly speed: number } {
  const ramping = Math.min(seconds, rampSeconds);
  const holding = Math.min(seconds - ramping, holdSeconds);
  const braking = seconds - ramping - holding;
  const reached =
    ramping < rampSeconds ? entry + Math.sign(peak - entry) * acceleration * ramping : peak;
  const speed = Math.max(0, reached - acceleration * braking);
  const distance = (ramping * (entry + reached) + braking * (peak + speed)) / 2 + holding * peak;
  return { distance, speed };
}
