import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import type { StationState } from '#core/control/protocol/station-protocol';
import type { Toolpath } from '#core/simulation/toolpath';

/** Nothing while the preview of a newly selected program is still being worked out. */
export function selectedToolpath({ preview, control }: StationState): Toolpath | undefined {
  return preview?.program === control.selectedProgram ? preview.toolpath : undefined;
}

/** How many of the path's points the run has left behind. */
export function pointsDone(
  { moveNumbers }: Pick<Toolpath, 'moveNumbers'>,
  { finished, movesDone }: Pick<ControlSnapshot, 'finished' | 'movesDone'>,
): number {
  if (finished) return moveNumbers.length;
  let [low, high] = [0, moveNumbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((moveNumbers[middle] ?? 0) <= movesDone) low = middle + 1;
    else high = middle;
  }
  return low;
}
