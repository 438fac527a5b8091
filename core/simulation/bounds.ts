import { AXIS } from '#core/geometry/axes';
import { extentOn } from '#core/path/extent';
import type { Move } from '#core/path/moves';

const SPACE = [AXIS.X, AXIS.Y, AXIS.Z] as const;

/** The box round a path, in X, Y and Z. */
export class Bounds {
  readonly min: [number, number, number];
  readonly max: [number, number, number];

  constructor([x, y, z]: readonly [number, number, number, ...number[]]) {
    this.min = [x, y, z];
    this.max = [x, y, z];
  }

  add(move: Move): void {
    const { min, max } = this;
    for (const axis of SPACE) {
      const extent = move.kind === 'arc' ? extentOn(move, axis) : undefined;
      min[axis] = Math.min(min[axis], extent ? extent.least : move.to[axis]);
      max[axis] = Math.max(max[axis], extent ? extent.most : move.to[axis]);
    }
  }
}
