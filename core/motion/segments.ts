import { AXES, copyPosition, type MutablePosition, positionOf, ZERO } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { accelerationOf, axisParameters } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { type Arc, driftOn, lengthOf, type Move, type Pace, radiusOf } from '#core/path/moves';
import type { Stretch } from './profile';

/** A move as the planner sees it. Speeds are mm/s. */
export interface Segment extends Stretch {
  readonly move: Move;
  /** What the axes and the curvature allow, whatever the override. */
  readonly topSpeed: number;
  /** The programmed speed, before any override. */
  readonly speed: number;
  /** The most at which the corner before it can be taken. */
  readonly cornerSpeed: number;
}

/** Measures successive moves against the limits of the machine's axes. */
export class SegmentGauge {
  /** Each limit is kept as its inverse, so that the hot loop multiplies. */
  private readonly perRapid: MutablePosition;
  private readonly perFeed: MutablePosition;
  private readonly perAcceleration: MutablePosition;
  /** How far each axis goes for the move's length, at its busiest point. */
  private readonly demand = copyPosition(ZERO);
  /** The direction at the end of the last move, times that move's length. */
  private readonly heading = copyPosition(ZERO);
  private last: Segment | undefined;

  constructor(parameters: MachineParameters) {
    this.perRapid = positionOf((axis) => 60 / axisParameters(parameters, axis).rapidFeed);
    this.perFeed = positionOf((axis) => 60 / axisParameters(parameters, axis).maxFeed);
    this.perAcceleration = positionOf(
      (axis) => 1 / accelerationOf(axisParameters(parameters, axis)),
    );
  }

  /** The next move starts from rest. */
  stop(): void {
    this.last = undefined;
  }

  /** Undefined for a move that goes nowhere. */
  measure(move: Move): Segment | undefined {
    if (move.kind === 'arc') return this.measureArc(move);
    const { from, to } = move;
    const { demand, heading } = this;
    let squared = 0;
    let alignment = 0;
    for (const axis of AXES) {
      const travel = to[axis] - from[axis];
      demand[axis] = travel;
      squared += travel * travel;
      alignment += travel * heading[axis];
    }
    const length = Math.sqrt(squared);
    if (length < SAME_LENGTH) return undefined;
    for (const axis of AXES) heading[axis] = demand[axis];
    return this.segment(move, length, alignment, Infinity);
  }

  private measureArc(arc: Arc): Segment | undefined {
    const length = lengthOf(arc);
    if (length < SAME_LENGTH) return undefined;
    const { radial, tangent, sweep } = arc;
    const [sine, cosine] = [Math.sin(sweep), Math.cos(sweep)];
    let alignment = 0;
    for (const axis of AXES) {
      const drift = driftOn(arc, axis);
      const swing = Math.sqrt(radial[axis] ** 2 + tangent[axis] ** 2);
      alignment += (sweep * tangent[axis] + drift) * this.heading[axis];
      this.demand[axis] = sweep * swing + Math.abs(drift);
      this.heading[axis] = sweep * (cosine * tangent[axis] - sine * radial[axis]) + drift;
    }
    // A helix bends less than the circle that it winds round.
    return this.segment(arc, length, alignment, (length / sweep) ** 2 / radiusOf(arc));
  }

  private segment(move: Move, length: number, alignment: number, bendRadius: number): Segment {
    const { pace } = move;
    const perSpeed = pace.kind === 'rapid' ? this.perRapid : this.perFeed;
    let slowest = 0;
    let weakest = 0;
    for (const axis of AXES) {
      const demand = Math.abs(this.demand[axis]);
      if (demand === 0) continue;
      slowest = Math.max(slowest, demand * perSpeed[axis]);
      weakest = Math.max(weakest, demand * this.perAcceleration[axis]);
    }
    const acceleration = (length / weakest) * pace.accelerationShare;
    const axisSpeed = length / slowest;
    const { last } = this;
    const cornerRadius = last
      ? blendRadius(last.move.pace, alignment / (length * last.length), length, last.length)
      : 0;
    return (this.last = {
      move,
      length,
      acceleration,
      topSpeed: Math.min(axisSpeed, Math.sqrt(acceleration * bendRadius)),
      speed: Math.min(axisSpeed, pace.feed / 60),
      cornerSpeed: Math.sqrt(acceleration * cornerRadius),
    });
  }
}

/**
 * The radius of the largest circle that rounds a corner within the tolerance, and takes up no more
 * than half of either move. The corner's speed is what that circle allows, v² = a·r; the path itself
 * stays sharp.
 */
function blendRadius(pace: Pace, cosine: number, length: number, lastLength: number): number {
  if (pace.cornerTolerance === 0) return 0;
  if (cosine > 1 - 1e-12) return Infinity;
  if (pace.sharpTurn < Math.PI && cosine < Math.cos(pace.sharpTurn)) return 0;
  const halfCosine = Math.sqrt(Math.max(0, 1 + cosine) / 2);
  const halfSine = Math.sqrt((1 - cosine) / 2);
  return Math.min(
    (pace.cornerTolerance * halfCosine) / (1 - halfCosine),
    (Math.min(length, lastLength) * halfCosine) / (2 * halfSine),
  );
}
