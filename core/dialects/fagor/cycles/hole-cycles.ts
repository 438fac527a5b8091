import { boreWithStop, drill, drillInPecks, ream, tap } from '#core/cycles/holes';
import { times } from '#core/geometry/vector';
import { axisParameters } from '#core/machine/machine';
import { scaleOf, vectorInFrame } from '#core/path/frame';
import { TAP_HOLDERS } from '#core/path/annotations';
import { fault } from '#core/program/fault';
import type { Operation } from './cycle-words';

/** The gap, in mm, that a drill leaves on its rapid return when nothing else says. */
const USUAL_APPROACH_GAP = 1;

export function drilling({ stylus, words, depth }: Operation): void {
  drill(stylus, { depth, dwell: words.dwell() });
}

export function reaming({ stylus, words, depth }: Operation): void {
  ream(stylus, { depth, dwell: words.dwell() });
}

/** G83. A scale changes the number of pecks, not their depth. */
export function evenPecks({ stylus, words, depth, state }: Operation): void {
  const { cornerZone, inPositionZone } = axisParameters(
    state.machine.parameters,
    state.modes.toolAxis,
  );
  const peckDepth = Math.abs(words.size('I'));
  drillInPecks(stylus, {
    depth,
    dwell: 0,
    firstDepth: peckDepth,
    peckDepth,
    reduction: 1,
    leastPeck: 0,
    approachGap: cornerZone < inPositionZone ? USUAL_APPROACH_GAP : 2 * cornerZone,
    withdrawal: () => 0,
  });
}

/** G69. With J0, H is a coordinate to withdraw to. Otherwise it is a distance. */
export function shrinkingPecks({ stylus, words, depth, heightOf }: Operation): void {
  const peckDepth = words.size('B');
  const reduction = words.factorOr('R', 1);
  const relief = words.length('H');
  const clearEvery = words.whole('J', 0, 9999) ?? 0;
  drillInPecks(stylus, {
    depth,
    dwell: words.dwell(),
    firstDepth: peckDepth + (words.length('D') ?? 0),
    peckDepth,
    reduction,
    leastPeck: reduction === 1 ? 0 : words.lengthOr('L', 1),
    approachGap: words.step('C') ?? USUAL_APPROACH_GAP,
    withdrawal(peck, reached) {
      if (relief === undefined) return 0;
      if (clearEvery === 0) return heightOf(relief);
      return peck % clearEvery === 0 ? 0 : Math.min(0, Math.abs(relief) - reached);
    },
  });
}

/** G84. R1 and R2 tap rigidly, and only R1 may break the chip. */
export function tapping({ stylus, words, depth, state }: Operation): void {
  const kind = words.whole('R', 0, 2) ?? 0;
  if (state.spindle.speed === 0) throw fault('tapping-without-speed');
  if (!Number.isFinite(stylus.pace.feed)) throw fault('tapping-without-feed');
  tap(stylus, {
    holder: TAP_HOLDERS[kind] ?? 'floating',
    depth,
    dwell: words.dwell(),
    peckDepth: (kind === 1 ? words.step('B') : undefined) ?? Infinity,
    backOff: words.lengthOr('H', Infinity),
    returnFactor: kind === 0 ? 1 : words.factorOr('J', 1),
  });
}

/** G86. D and E count only along with Q. */
export function boring({ stylus, words, depth, exitHeight, state }: Operation): void {
  const angle = words.number('Q');
  // No mirror or rotation turns the oriented edge, so none may turn the way off the wall either.
  const onMachine = { x: words.length('D') ?? 0, y: words.length('E') ?? 0 };
  const shift = times(vectorInFrame(state.modes, onMachine), scaleOf(state.modes));
  const relief = angle === undefined ? undefined : { angle, shift };
  boreWithStop(stylus, { depth, dwell: words.dwell(), exitHeight, relief });
}
