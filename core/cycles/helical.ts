import { FULL_TURN, type Sense } from '#core/geometry/arcs';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { direction, ORIGIN, times } from '#core/geometry/vector';
import { passesOver } from './steps';
import type { Stylus } from './stylus';

/** Depths are measured down from the reference plane. */
interface Helical {
  readonly depth: number;
  readonly surfaceDepth: number;
  readonly diameter: number;
  readonly pitch: number;
  readonly sense: Sense;
  readonly toolRadius: number;
}

export interface Bore extends Helical {
  /** One level turn at the bottom takes away the ramp that the helix leaves. */
  readonly flattensFloor: boolean;
}

export interface Thread extends Helical {
  readonly isInternal: boolean;
  /** From crest to root. */
  readonly height: number;
  readonly isUpwards: boolean;
  /** The tool's teeth, one pitch apart. 0 stands for enough to span the whole thread. */
  readonly teeth: number;
  /** The most that one roughing pass may take, and what is left for the last pass. */
  readonly mostInfeed: number;
  readonly allowance: number;
  /** The tool's gap from the crest before it swings in. Infinity starts from a hole's centre. */
  readonly approachGap: number;
  /** Where round the thread it swings in, in radians. */
  readonly entryAngle: number;
}

/** One stretch of helix, with the half circles that lead in and out of it. */
interface Turn {
  readonly radius: number;
  readonly clearRadius: number;
  readonly angle: number;
  readonly from: number;
  readonly to: number;
}

export function millBore(stylus: Stylus, bore: Bore): void {
  const { pitch, sense, depth } = bore;
  const radius = bore.diameter / 2 - bore.toolRadius;
  const top = -Math.min(bore.surfaceDepth, depth);
  const swept = (sense * FULL_TURN * (top + depth)) / pitch;
  stylus.rapid({ z: Math.min(0, top + leadRise(pitch, radius, 0)) });
  swing(stylus, 0, 0, radius, top, sense);
  if (top + depth > SAME_LENGTH) {
    stylus.arc({ ...times(direction(swept), radius), z: -depth }, ORIGIN, swept);
  }
  if (bore.flattensFloor) stylus.arc({}, ORIGIN, sense * FULL_TURN);
  swing(stylus, swept, radius, 0, -depth, sense);
}

export function millThread(stylus: Stylus, thread: Thread): void {
  const { isInternal, height, allowance } = thread;
  const inwards = isInternal ? 1 : -1;
  const crest = thread.diameter / 2 - (isInternal ? height : 0) - inwards * thread.toolRadius;
  const clearRadius = Math.max(0, crest - inwards * thread.approachGap);
  const roughing = passesOver(height - allowance, { size: thread.mostInfeed, isEven: true });
  for (const infeed of withFinish(roughing, allowance > 0 ? height : undefined)) {
    const radius = crest + inwards * infeed;
    for (const [from, to] of stretchesOf(thread)) {
      if (radius > SAME_LENGTH)
        cutTurn(stylus, thread, { radius, clearRadius, angle: thread.entryAngle, from, to });
    }
    stylus.rapid(isInternal ? ORIGIN : { z: 0 });
  }
}

function* withFinish(roughing: Iterable<number>, finish: number | undefined): Generator<number> {
  yield* roughing;
  if (finish !== undefined) yield finish;
}

/** The heights between which the tool's tip winds, in the order of cutting. */
function* stretchesOf(thread: Thread): Generator<readonly [number, number]> {
  const { pitch, teeth, depth, isUpwards } = thread;
  const length = Math.max(pitch, depth - thread.surfaceDepth);
  const count = teeth > 1 ? Math.ceil((length - SAME_LENGTH) / (teeth * pitch)) : 1;
  for (let index = 0; index < count; index++) {
    const low = (isUpwards ? index : count - 1 - index) * teeth * pitch - depth;
    const high = low + (teeth === 1 ? length : pitch);
    yield isUpwards ? [low, high] : [high, low];
  }
}

function cutTurn(
  stylus: Stylus,
  thread: Thread,
  { radius, clearRadius, angle, from, to }: Turn,
): void {
  const { pitch, sense, isInternal } = thread;
  const rise = Math.sign(to - from) * leadRise(pitch, radius, clearRadius);
  const swept = (sense * FULL_TURN * Math.abs(to - from)) / pitch;
  // Outside a boss the half circles curl away from it, against the helix.
  const curl = isInternal ? sense : (-sense as Sense);
  stylus.rapid(times(direction(angle), clearRadius));
  stylus.rapid({ z: from - rise });
  swing(stylus, angle, clearRadius, radius, from, curl);
  stylus.arc({ ...times(direction(angle + swept), radius), z: to }, ORIGIN, swept);
  swing(stylus, angle + swept, radius, clearRadius, to + rise, curl);
}

/** What a leading half circle must rise to have the slope of the helix that it meets. */
function leadRise(pitch: number, radius: number, clearRadius: number): number {
  return (pitch * Math.abs(radius - clearRadius)) / (4 * radius);
}

/** A half circle between two radii on one ray from the centre. */
function swing(
  stylus: Stylus,
  angle: number,
  from: number,
  to: number,
  z: number,
  sense: Sense,
): void {
  const ray = direction(angle);
  if (Math.abs(to - from) < SAME_LENGTH) stylus.cut({ z });
  else stylus.arc({ ...times(ray, to), z }, times(ray, (from + to) / 2), sense * Math.PI);
}
