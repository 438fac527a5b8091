import { FULL_TURN } from '#core/geometry/arcs';
import type { Axis } from '#core/geometry/axes';
import type { Travel } from '#core/machine/machine';
import { type Arc, coordinateAt } from './moves';

/** The least and greatest coordinate that an axis passes through along the whole of an arc. */
export function extentOn(arc: Arc, axis: Axis): Travel {
  let least = Math.min(arc.from[axis], arc.to[axis]);
  let most = Math.max(arc.from[axis], arc.to[axis]);
  if (arc.radial[axis] === 0 && arc.tangent[axis] === 0) return { least, most };

  // The axis swings as a cosine that peaks at this angle, and turns back every half turn.
  const peak = Math.atan2(arc.tangent[axis], arc.radial[axis]);
  const first = peak < 0 ? peak + Math.PI : peak;
  const end = Math.min(arc.sweep, first + FULL_TURN);
  for (let angle = first; angle < end; angle += Math.PI) {
    const coordinate = coordinateAt(arc, axis, angle / arc.sweep);
    least = Math.min(least, coordinate);
    most = Math.max(most, coordinate);
  }
  return { least, most };
}
