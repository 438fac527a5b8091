import { SAME_LENGTH } from '#core/geometry/tolerances';
import { ORIGIN, type Vector } from '#core/geometry/vector';
import type { Tapping } from '#core/path/annotations';
import type { Pace } from '#core/path/moves';
import { passesOver } from './steps';
import type { Stylus } from './stylus';

// Each of these begins on the reference plane, over the hole. Depths are measured down from there.

export interface Hole {
  readonly depth: number;
  /** Seconds at the bottom. */
  readonly dwell: number;
}

export function drill(stylus: Stylus, { depth, dwell }: Hole): void {
  stylus.cut({ z: -depth });
  stylus.dwell(dwell);
}

/** Comes out at feed, so as not to mark the wall. */
export function ream(stylus: Stylus, hole: Hole): void {
  drill(stylus, hole);
  stylus.cut({ z: 0 });
}

export interface PeckedHole extends Hole {
  readonly firstDepth: number;
  readonly peckDepth: number;
  /** Each peck is this times the one before, but no less than `leastPeck`. */
  readonly reduction: number;
  readonly leastPeck: number;
  /** The drill comes back at rapid to this far above where it left off. */
  readonly approachGap: number;
  /** The height to which it withdraws after a peck, counted from 1, that ended at a depth. */
  readonly withdrawal: (peck: number, depth: number) => number;
}

export function drillInPecks(stylus: Stylus, hole: PeckedHole): void {
  let { peckDepth, firstDepth: reached } = hole;
  for (let peck = 1; reached < hole.depth - SAME_LENGTH; peck++) {
    drill(stylus, { depth: reached, dwell: hole.dwell });
    stylus.rapid({ z: Math.max(-reached, hole.withdrawal(peck, reached)) });
    stylus.rapid({ z: Math.min(stylus.at.z, hole.approachGap - reached) });
    peckDepth = Math.max(hole.leastPeck, peckDepth * hole.reduction);
    reached += peckDepth;
  }
  drill(stylus, hole);
}

export interface TappedHole extends Hole {
  readonly holder: Tapping['holder'];
  /** Infinity taps in one go. */
  readonly peckDepth: number;
  /** How far the tap backs off after a peck. Infinity is right out. */
  readonly backOff: number;
  /** The pace on the way out, as a multiple of that on the way in. */
  readonly returnFactor: number;
}

export function tap(stylus: Stylus, hole: TappedHole): void {
  const inwards: Pace = { ...stylus.pace, kind: 'thread', override: 1, cornerTolerance: 0 };
  const outwards: Pace = { ...inwards, feed: inwards.feed * hole.returnFactor };
  stylus.annotate({ ...hole, kind: 'tapping', pace: stylus.pace });
  if (hole.holder === 'rigidOriented') {
    stylus.holdSpindleAt(0);
    stylus.spindle('forwards');
  }
  for (const depth of passesOver(hole.depth, { size: hole.peckDepth, isEven: false })) {
    const isLast = depth === hole.depth;
    const reverse = (way: 'forwards' | 'backwards'): void => {
      if (isLast && hole.dwell > 0) stylus.spindle('stop');
      if (isLast) stylus.dwell(hole.dwell);
      // The spindle keeps step with the feed, or the tap would strip its own thread.
      if (hole.returnFactor !== 1) stylus.scaleSpeed(way === 'backwards' ? hole.returnFactor : 1);
      stylus.spindle(way);
    };
    stylus.cut({ z: -depth }, inwards);
    reverse('backwards');
    stylus.cut({ z: isLast ? 0 : Math.min(0, hole.backOff - depth) }, outwards);
    reverse('forwards');
  }
  stylus.annotate({ kind: 'tapped' });
}

export interface BoredHole extends Hole {
  /** The height to which the stopped tool is withdrawn. */
  readonly exitHeight: number;
  /** Present if the spindle is oriented and the edge is moved clear of the wall first. */
  readonly relief?: { readonly angle: number; readonly shift: Vector };
}

export function boreWithStop(stylus: Stylus, hole: BoredHole): void {
  const { relief } = hole;
  drill(stylus, hole);
  if (relief) stylus.holdSpindleAt(relief.angle);
  else stylus.spindle('stop');
  stylus.cut(relief?.shift ?? ORIGIN);
  stylus.rapid({ z: hole.exitHeight });
  stylus.rapid(ORIGIN);
  stylus.spindle('forwards');
}
