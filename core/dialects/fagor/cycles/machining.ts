import { Stylus } from '#core/cycles/stylus';
import { PROGRAM_ROUNDING, SAME_LENGTH } from '#core/geometry/tolerances';
import { times } from '#core/geometry/vector';
import { turning } from '#core/machine/spindles';
import { handednessOf, scaleOf, vectorToMachine } from '#core/path/frame';
import { type CycleRun, line } from '#core/path/moves';
import { fault } from '#core/program/fault';
import { aimNowhere } from '../annotate';
import type { Work } from '../flow/flow';
import { type CannedCycle, isModes } from '../modes';
import { feedPace, rapidPace } from '../moves/pace';
import { takeUpLength } from '../moves/target';
import type { ProgramState } from '../state';
import { CycleWords } from './cycle-words';
import { CYCLES } from './cycles';

/** The control's cycles use this parameter for their own sums. */
const SCRATCH_PARAMETER = 299;

/** What setting up a cycle or a modal call takes from the loop budget. */
const SETTING_UP_EFFORT = 20;

const MILLING_CYCLES = [87, 88, 210, 211, 212];

const WITHDRAWALS: Readonly<Record<number, CycleRun['withdrawal']>> = {
  69: 'rapid',
  81: 'rapid',
  82: 'rapid',
  83: 'rapid',
  84: 'unscrew',
};

/** Whether a move is to be followed by a cycle or a modal subroutine. */
export function machinesAfterMoves({ modes, flow }: ProgramState): boolean {
  return modes.cycle !== null || (flow.modalCall !== undefined && !flow.isInside('modal'));
}

/** Does what is due at the point just reached. A modal subroutine runs as often as `calls` says. */
export function* machineHere(state: ProgramState, calls: number): Work {
  const { modes, flow } = state;
  flow.spend(SETTING_UP_EFFORT);
  if (modes.cycle) runCycle(state, modes.cycle);
  if (flow.modalCall && !flow.isInside('modal')) yield* flow.modalCall(calls);
}

/** A cycle starts a stopped spindle clockwise before the tool moves. */
export function startSpindle(state: ProgramState): void {
  if (state.spindle.direction === 'stopped') state.changeSpindle(turning('clockwise'));
}

function runCycle(state: ProgramState, cycle: CannedCycle): void {
  const { toolAxis } = state.modes;
  const words = new CycleWords(cycle, state);
  if (cycle.code === 83) words.whole('J', 1, 9999);
  if (state.modes.feedMode === 32)
    throw fault('incompatible-modes', { code: words.about('').code, other: 'G32' });
  if (state.parameters.get(SCRATCH_PARAMETER) !== 0) state.warn({ name: 'cycle-spoils-p299' });
  leaveCompensation(state);
  state.annotate({ kind: 'relies', axes: 1 << toolAxis });
  takeUpLength(state, toolAxis);
  startSpindle(state);

  const { origin, lengthOffset, factors, returnsToStart } = state.modes;
  const onMachine = (coordinate: number): number =>
    origin[toolAxis] + lengthOffset[toolAxis] + coordinate * factors[toolAxis];
  const referencePlane = onMachine(cycle.referencePlane);
  // G69 alone measures an incremental depth from the surface, which lies D further down.
  const gap = cycle.code === 69 && cycle.isDepthIncremental ? (words.length('D') ?? 0) : 0;
  const fall =
    onMachine(cycle.depth + (cycle.isDepthIncremental ? cycle.referencePlane : 0)) - referencePlane;
  if (Math.abs(fall) < SAME_LENGTH) throw fault('cycle-without-depth');

  const up = fall < 0 ? 1 : -1;
  const { startingPlane } = cycle;
  state.enterCycle({
    name: `G${cycle.code}`,
    followsRadius: MILLING_CYCLES.includes(cycle.code),
    withdrawal: WITHDRAWALS[cycle.code] ?? null,
    startingPlane,
    up,
  });
  const stylus = stylusAt(state, referencePlane, up);
  if (stylus.at.z < -PROGRAM_ROUNDING) throw fault('tool-below-reference-plane');
  const exitHeight = returnsToStart ? Math.max(0, stylus.heightOf(startingPlane)) : 0;
  const heightOf = (coordinate: number): number => stylus.heightOf(onMachine(coordinate));
  stylus.rapid({ z: 0 });
  CYCLES.get(cycle.code)?.operate({
    stylus,
    words,
    state,
    depth: Math.abs(fall) + gap,
    exitHeight,
    heightOf,
  });
  stylus.rapid({ z: exitHeight });
  stylus.rapid({ x: 0, y: 0 });
  state.position = stylus.position;
  state.enterCycle(null);
}

/** A tool left beside its point goes there first, so that it does not slide there on its way down. */
function leaveCompensation(state: ProgramState): void {
  const { lastMove, position, source } = state;
  const last = lastMove?.source.conditions;
  const mayBeBeside = last !== undefined && isModes(last) && last.compensation !== 40;
  state.set('compensation', 40);
  state.path.compensate(false);
  aimNowhere(state);
  if (!mayBeBeside) return;
  state.emit({ kind: 'compensation', setting: null, endsAtOnce: true });
  state.emit(line(position, position, rapidPace(state), source));
}

function stylusAt(state: ProgramState, referencePlane: number, up: 1 | -1): Stylus {
  const { modes, position, source, spindle } = state;
  return new Stylus({
    position,
    plane: modes.plane,
    toolAxis: modes.toolAxis,
    referencePlane,
    up,
    orient: (vector) => times(vectorToMachine(modes, vector), 1 / scaleOf(modes)),
    handedness: handednessOf(modes),
    rapid: { ...rapidPace(state), cornerTolerance: 0 },
    feed: feedPace(state),
    spindle: modes.spindle,
    direction: spindle.direction,
    speed: spindle.speed,
    source,
    emit: (action) => state.emit(action),
    annotate: (annotation) => state.annotate(annotation),
  });
}
