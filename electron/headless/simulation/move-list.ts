import { AXES, AXIS, AXIS_NAMES, type Position, positionOf } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { toDegrees } from '#core/geometry/units';
import type { MachineParameters } from '#core/machine/parameters';
import { SegmentGauge } from '#core/motion/segments';
import { isMove, type Step } from '#core/path/actions';
import { chordCount } from '#core/path/chords';
import { type Arc, type Move, normOf, positionAt } from '#core/path/moves';

type Triple = [number, number, number];

/** For arcs that the report cannot give as such, in mm. */
const CHORD_TOLERANCE = 0.001;

/** Rounds away floating-point noise, and the minus of -0. */
export function tidy(value: number, decimals = 6): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale + 0;
}

/** The `moves` of the JSON report, each already written out as JSON to save memory. */
export class MoveList {
  readonly entries: string[] = [];
  private readonly gauge: SegmentGauge;
  /** X, Y and Z, and each other axis from the first time that it moves. */
  private readonly listed = new Set<number>([AXIS.X, AXIS.Y, AXIS.Z]);

  constructor(parameters: MachineParameters) {
    this.gauge = new SegmentGauge(parameters);
  }

  add(step: Step): void {
    const { line } = step.source;
    if (step.kind === 'dwell') this.write({ kind: 'dwell', line, seconds: step.seconds });
    if (!isMove(step)) return;
    const feed = step.pace.kind === 'rapid' ? undefined : tidy(this.feedOf(step));
    const kind = feed === undefined ? 'rapid' : 'line';
    const circle = step.kind === 'arc' && feed !== undefined ? circleOf(step) : undefined;
    if (circle) this.write({ kind: 'arc', line, to: this.point(step.to), feed, ...circle });
    else {
      const chords = step.kind === 'arc' ? chordCount(step, CHORD_TOLERANCE) : 1;
      for (let chord = 1; chord <= chords; chord++) {
        this.write({ kind, line, to: this.point(positionAt(step, chord / chords)), feed });
      }
    }
  }

  /** F0 asks for the most that the axes allow. */
  private feedOf(move: Move): number {
    if (Number.isFinite(move.pace.feed)) return move.pace.feed;
    return 60 * (this.gauge.measure(move)?.speed ?? 0);
  }

  private point(position: Position): Record<string, number> {
    const point: Record<string, number> = {};
    for (const axis of AXES) {
      if (position[axis] !== 0) this.listed.add(axis);
      if (this.listed.has(axis)) point[AXIS_NAMES[axis]] = tidy(position[axis]);
    }
    return point;
  }

  private write(entry: object): void {
    this.entries.push(JSON.stringify(entry));
  }
}

/** Undefined unless the arc is a true circle that turns in X, Y and Z alone. */
function circleOf(arc: Arc): { center: Triple; normal: Triple; sweep: number } | undefined {
  const { from, radial: r, tangent: t } = arc;
  const normal: Triple = [
    r[1] * t[2] - r[2] * t[1],
    r[2] * t[0] - r[0] * t[2],
    r[0] * t[1] - r[1] * t[0],
  ];
  const area = Math.hypot(...normal);
  const isCircle = [r, t].every((arm) => Math.abs(normOf(arm) - Math.sqrt(area)) < SAME_LENGTH);
  if (!isCircle) return undefined;
  const [x, y, z] = positionOf((axis) => tidy(from[axis] - r[axis]));
  return {
    center: [x, y, z],
    normal: normal.map((part) => tidy(part / area, 12)) as Triple,
    sweep: tidy(toDegrees(arc.sweep)),
  };
}
