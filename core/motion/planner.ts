import type { MachineEvent } from '#core/path/actions';
import type { Pace } from '#core/path/moves';
import type { Segment } from './segments';

/** The 8055 looks up to 75 blocks ahead. */
export const LOOK_AHEAD = 75;

/** Gives the factor on a move's programmed speed. */
export type Overrides = (pace: Pace) => number;

export const FULL_SPEED: Overrides = ({ override }) => override || 1;

/** A thread is finished first, or it would be ruined. */
export const FEED_HOLD: Overrides = ({ kind }) => (kind === 'thread' ? 1 : 0);

/** A block that only calculates takes a moment too, so that a loop that waits on a clock ends. */
const BLOCK_SECONDS = 0.001;

/** How long an event keeps a machine that is at rest. */
export function secondsFor(event: MachineEvent): number {
  if (event.kind === 'dwell') return event.seconds;
  return event.kind === 'mark' ? BLOCK_SECONDS : 0;
}

export function cruiseSpeed(segment: Segment, overrides: Overrides): number {
  return Math.min(segment.topSpeed, segment.speed * overrides(segment.move.pace));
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
