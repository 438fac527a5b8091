import type { Pace } from '#core/path/moves';
import type { Segment } from './segments';

/** The 8055 looks up to 75 blocks ahead. */
export const LOOK_AHEAD = 75;

/** The factor on the programmed speed for each kind of move. */
export type Overrides = Readonly<Record<Pace['kind'], number>>;

export const FULL_SPEED: Overrides = { rapid: 1, perMinute: 1, perRevolution: 1 };
export const FEED_HOLD: Overrides = { rapid: 0, perMinute: 0, perRevolution: 0 };

export function cruiseSpeed(segment: Segment, overrides: Overrides): number {
  return Math.min(segment.topSpeed, segment.speed * overrides[segment.move.pace.kind]);
}

/**
 * The fastest that the first segment may be left: slow enough to brake for every corner and slower
 * move ahead, and to stop where the known path ends. The search ends as soon as the braking room
 * alone allows the speed found so far, so it seldom looks more than a few segments ahead.
 */
export function exitSpeed(segments: readonly Segment[], overrides: Overrides): number {
  const first = segments[0];
  let limit = first ? cruiseSpeed(first, overrides) ** 2 : 0;
  // The v² that braking can shed between the first segment's end and the corner in question.
  let room = 0;
  for (let index = 1; room < limit; index++) {
    const segment = index <= LOOK_AHEAD ? segments[index] : undefined;
    if (!segment) return Math.sqrt(room);
    const entry = Math.min(segment.cornerSpeed, cruiseSpeed(segment, overrides));
    limit = Math.min(limit, entry * entry + room);
    room += 2 * segment.acceleration * segment.length;
  }
  return Math.sqrt(limit);
}
