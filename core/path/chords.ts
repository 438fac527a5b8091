import { type Arc, radiusOf } from './moves';

const MOST_CHORDS = 20_000;

/** How many chords keep within a tolerance of an arc. One over the angle θ strays by r·θ²/8. */
export function chordCount(arc: Arc, tolerance: number): number {
  const angle = Math.min(Math.PI / 12, Math.sqrt((8 * tolerance) / radiusOf(arc)));
  return Math.min(MOST_CHORDS, Math.ceil(arc.sweep / angle));
}
