import { type Axis, AXIS_NAMES, isRotary } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { kindOf } from '#core/machine/machine';
import { fault } from '#core/program/fault';
import type { MainSpindle } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { type GCodes, namedAxes, withAxes } from './g-code';

const MOST_SWAPS = 3;
const MOST_LEADERS = 2;

/** The codes that swap and couple axes and spindles. */
export const AXIS_CODES: GCodes = {
  28: {
    ...withAxes('bad-swap'),
    apply: swap,
    isActive: ({ spindle, swaps }) => spindle === 'second' || swaps.length > 0,
  },
  29: {
    ...withAxes('bad-swap'),
    apply: unswap,
    isActive: ({ spindle }) => spindle === 'main',
    unlisted: true,
  },
  30: {
    alone: true,
    form: { letters: 'D', required: 'D', fault: 'bad-spindle-phase' },
    apply: lockPhase,
    isActive: ({ spindlePhase }) => spindlePhase !== null,
  },
  45: {
    ...withAxes('bad-tangential-axis'),
    apply: followPath,
    isActive: ({ tangential }) => tangential !== null,
  },
  77: {
    ...withAxes('bad-coupling', 'S'),
    apply: couple,
    isActive: ({ couplings, areSpindlesLocked }) => couplings.length > 0 || areSpindlesLocked,
  },
  78: {
    ...withAxes('bad-coupling', 'S'),
    apply: uncouple,
    isActive: ({ couplings }) => couplings.length === 0,
    unlisted: true,
  },
  145: {
    alone: true,
    form: { letters: 'K', fault: 'bad-tangential-pause' },
    apply: pauseFollowing,
    isActive: ({ tangential }) => tangential?.isPaused === true,
  },
};

function chooseSpindle(state: ProgramState, spindle: MainSpindle): void {
  if (state.modes.areSpindlesLocked) throw fault('spindle-choice-while-locked');
  state.set('spindle', spindle);
}

/** Alone, G28 chooses the second spindle. */
function swap(state: ProgramState, block: Block): void {
  const { swaps } = state.modes;
  const [first, second, extra] = namedAxes(state, block);
  if (first === undefined) {
    chooseSpindle(state, 'second');
    return;
  }
  if (
    second === undefined ||
    extra !== undefined ||
    swaps.length === MOST_SWAPS ||
    isRotary(first) !== isRotary(second)
  ) {
    throw fault('bad-swap');
  }
  const taken = swaps.flat().find((axis) => axis === first || axis === second);
  if (taken !== undefined) throw fault('axis-swapped-already', { axis: AXIS_NAMES[taken] });
  state.set('swaps', [...swaps, [first, second]]);
}

function unswap(state: ProgramState, block: Block): void {
  const axes = namedAxes(state, block);
  if (axes.length === 0) chooseSpindle(state, 'main');
  else
    state.set(
      'swaps',
      state.modes.swaps.filter((pair) => !pair.some((axis) => axes.includes(axis))),
    );
}

function couple(state: ProgramState, block: Block): void {
  const { couplings } = state.modes;
  const [leader, ...followers] = namedAxes(state, block);
  if (block.arguments.has('S') && leader === undefined) {
    state.select({ areSpindlesLocked: true, spindle: 'main' });
    return;
  }
  if (leader === undefined || followers.length === 0 || block.arguments.has('S'))
    throw fault('bad-coupling');
  const isTaken = (axis: Axis): boolean =>
    couplings.some((link) => link.follower === axis || (link.leader === axis && axis !== leader));
  const taken = [leader, ...followers].find(isTaken);
  if (taken !== undefined) throw fault('axis-coupled-already', { axis: AXIS_NAMES[taken] });
  const all = [...couplings, ...followers.map((follower) => ({ leader, follower }))];
  if (new Set(all.map((link) => link.leader)).size > MOST_LEADERS)
    throw fault('too-many-couplings');
  state.set('couplings', all);
}

function uncouple(state: ProgramState, block: Block): void {
  const axes = namedAxes(state, block);
  if (block.arguments.has('S')) {
    if (axes.length > 0) throw fault('bad-coupling');
    state.select({ areSpindlesLocked: false, spindlePhase: null });
    return;
  }
  const stays = (link: { leader: Axis; follower: Axis }): boolean =>
    axes.length > 0 && !axes.includes(link.follower) && !axes.includes(link.leader);
  state.set('couplings', state.modes.couplings.filter(stays));
}

function lockPhase(state: ProgramState, { arguments: words }: Block): void {
  const phase = words.get('D') ?? 0;
  if (Math.abs(phase) >= 360) throw fault('bad-spindle-phase', {}, words.column('D'));
  if (!state.modes.areSpindlesLocked) throw fault('phase-without-lock');
  state.set('spindlePhase', phase);
}

function followPath(state: ProgramState, block: Block): void {
  const { plane, toolAxis } = state.modes;
  const [axis, extra] = namedAxes(state, block);
  if (axis === undefined) {
    state.set('tangential', null);
    return;
  }
  const column = block.arguments.column(AXIS_NAMES[axis]);
  const angle = block.arguments.get(AXIS_NAMES[axis]) ?? 0;
  const { rollsOver, positionsOnly } = kindOf(state.machine.parameters, axis);
  if (
    extra !== undefined ||
    !rollsOver ||
    positionsOnly ||
    inPlane(plane, axis) ||
    axis === toolAxis
  ) {
    throw fault('bad-tangential-axis', {}, column);
  }
  if (Math.abs(angle) >= 360) throw fault('angle-beyond-full-turn', {}, column);
  state.set('tangential', { axis, angle, isPaused: false });
}

function pauseFollowing(state: ProgramState, { arguments: words }: Block): void {
  const { tangential } = state.modes;
  const resumes = words.get('K') ?? 0;
  if (resumes !== 0 && resumes !== 1) throw fault('bad-tangential-pause', {}, words.column('K'));
  if (tangential) state.set('tangential', { ...tangential, isPaused: resumes === 0 });
}
