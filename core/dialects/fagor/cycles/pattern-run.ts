import { curve, straight } from '#core/geometry/element';
import { project } from '#core/geometry/plane';
import { PROGRAM_ROUNDING } from '#core/geometry/tolerances';
import { millimetresPer } from '#core/geometry/units';
import { distance, plus, type Vector } from '#core/geometry/vector';
import { handednessOf, vectorToMachine } from '#core/path/frame';
import { moveAlong, type Pace } from '#core/path/moves';
import { fault } from '#core/program/fault';
import { aimNowhere } from '../annotate';
import type { Work } from '../flow/flow';
import { travel } from '../moves/move';
import { feedPace, rapidPace } from '../moves/pace';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import type { Words } from '../syntax/words';
import { machineHere, machinesAfterMoves } from './machining';
import { type Layout, type Pattern, SKIP_LETTERS } from './patterns';

type Range = readonly [first: number, last: number];

interface Route {
  readonly pace: Pace;
  readonly followsRing: boolean;
  readonly skipped: readonly Range[];
}

/** G60 to G65: repeats the active cycle or modal subroutine at each further point. */
export function runPattern(
  state: ProgramState,
  { arguments: words }: Block,
  { layOut }: Pattern,
): void {
  const unit = millimetresPer(state.modes.units);
  const layout = layOut(words, unit);
  const way = words.get('C') ?? 0;
  const pace = way === 0 ? rapidPace(state) : feedPace(state, (words.get('F') ?? 0) * unit);
  const route = { pace, followsRing: way > 1, skipped: skippedRanges(words) };
  if (!machinesAfterMoves(state)) throw fault('pattern-without-cycle');
  state.flow.schedule(visit(state, layout, route));
}

/** `Q10.013` is points 10 to 13. */
function skippedRanges(words: Words): Range[] {
  let previous = 0;
  return Array.from(SKIP_LETTERS).flatMap((letter): Range[] => {
    const value = words.get(letter);
    if (value === undefined) return [];
    const first = Math.floor(value);
    const last = Math.round((value - first) * 1000) || first;
    if (first <= previous || last < first)
      throw fault('skips-out-of-order', { letter }, words.column(letter));
    previous = last;
    return [[first, last]];
  });
}

/** The first point is where the cycle was defined, and has been machined already. */
function* visit(
  state: ProgramState,
  { points, ring }: Layout,
  { pace, followsRing, skipped }: Route,
): Work {
  const before = state.modes;
  const { plane, motion, isIncremental, feedPerMinute, joinsBlocks } = before;
  const first = project(state.position, plane);
  const place = (point: Vector): Vector => plus(first, vectorToMachine(before, point));
  let number = 0;
  let last = { number: 1, point: first };
  for (const point of points) {
    number++;
    if (number === 1 || skipped.some(([low, high]) => number >= low && number <= high)) continue;
    const { position, source } = state;
    const [start, end] = [project(position, plane), place(point)];
    const sweep = (ring?.step ?? 0) * (number - last.number) * handednessOf(before);
    const isArc = ring && followsRing && sweep !== 0;
    if (isArc && distance(start, last.point) > PROGRAM_ROUNDING) throw fault('pattern-left-ring');
    const path = isArc ? curve(start, end, place(ring.center), sweep) : straight(start, end);
    last = { number, point: end };
    state.path.compensate(false);
    aimNowhere(state);
    travel(state, moveAlong(path, plane, { from: position, to: position, pace, source }));

    state.set('joinsBlocks', true);
    yield* machineHere(state, 1);
    state.select({ motion, isIncremental, feedPerMinute, joinsBlocks });
    yield;
  }
}
