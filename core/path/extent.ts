import { FULL_TURN } from '#core/geometry/arcs';
import type { Axis } from '#core/geometry/axes';
import type { Travel } from '#core/machine/machine';
import { type Arc, coordinateAt, type Move } from './moves';

/** The least and greatest coordinate that an axis passes through along the whole of an arc. */
export function extentOn(arc: Arc, axis: Axis): Travel {
  let least = Math.min(arc.from[axis], arc.to[axis]);
  let most = Math.max(arc.from[axis], arc.to[axis]);
  if (arc.radial[axis] === 0 && arc.tangent[axis] === 0) return { least, most };

  // The axis swings as a cosine that peaks at this angle, and turns back every half turn.
  const peak = Math.atan2(arc.tangent[axis], arc.radial[axis]);
  const first = peak < 0 ? peak + Math.PI : peak;
  for (let angle = first; angle < Math.min(arc.sweep, first + FULL_TURN); angle += Math.PI) {
    const coordinate = coordinateAt(arc, axis, angle / arc.sweep);
    least = Math.min(least, coordinate);
    most = Math.max(most, coordinate);
  }
  return { least, most };
}

/** How far an axis goes in all, there and back. */
export function distanceOn(move: Move, axis: Axis): number {
  const direct = Math.abs(move.to[axis] - move.from[axis]);
  if (move.kind === 'line') return direct;
  const swing = Math.sqrt(move.radial[axis] ** 2 + move.tangent[axis] ** 2);
  if (swing === 0) return direct;
  // The integral of |sin| from 0: two for each half turn, and 1 − cos for the rest.
  const covered = (angle: number): number => {
    const halfTurns = Math.floor(angle / Math.PI);
    return 2 * halfTurns + 1 - Math.cos(angle - halfTurns * Math.PI);
  };
  const peak = Math.atan2(move.tangent[axis], move.radial[axis]);
  return swing * (covered(move.sweep - peak) - covered(-peak));
}
