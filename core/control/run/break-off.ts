import type { Position } from '#core/geometry/axes';
import type { PartZero } from '#core/machine/conditions';
import type { Waypoint } from './tracker';

/** How a run began. With G91 or G92 in it, a run that begins otherwise goes somewhere else. */
export interface Outset {
  readonly firstLine: number | null;
  readonly partZero: PartZero;
  readonly position: Position;
}

/** Where a run was broken off, and what it takes to come there again. */
export interface BreakOff extends Waypoint {
  readonly outset: Outset;
}
