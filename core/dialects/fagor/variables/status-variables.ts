import { toDegrees } from '#core/geometry/units';
import { programNumberIn } from '#core/program/library';
import { generalScale, mirroredAxes } from '../codes/frame-codes';
import { G_CODES } from '../codes/g-codes';
import { activeMCodes } from '../codes/m-codes';
import { FIVE_DIGITS } from '../syntax/numbers';
import {
  type Access,
  ALWAYS_ZERO,
  each,
  indexWithin,
  ordinalOf,
  perAxis,
  stored,
  unitOf,
  type Variable,
  type Variables,
  waiting,
  wholeWithin,
} from './variable';

const LARGEST_COUNT = 2 ** 32 - 1;
const ANALOGUE_OUTPUTS = 8;

/** What the modes are. */
export const MODE_VARIABLES: Variables = {
  GS: {
    index: 'required',
    read: (access) =>
      Number(G_CODES.get(indexWithin(access, 0, 319))?.isActive?.(access.modes) ?? 0),
  },
  MS: { index: 'required', waits: true, read: isMCodeActive },
  PLANE: {
    read: (access) =>
      16 * ordinalOf(access, access.modes.plane.abscissa) +
      ordinalOf(access, access.modes.plane.ordinate),
  },
  LONGAX: { read: (access) => ordinalOf(access, access.modes.toolAxis) },
  MIRROR: {
    read: (access) =>
      mirroredAxes(access.modes).reduce<number>(
        (bits, axis) => bits | ((1 << ordinalOf(access, axis)) >> 1),
        0,
      ),
  },
  SCALE: { read: ({ modes }) => generalScale(modes) },
  ORGROT: { read: ({ modes }) => toDegrees(modes.rotation?.angle ?? 0) },
  ROTPF: { read: (access) => (access.modes.rotation?.center.x ?? 0) / unitOf(access) },
  ROTPS: { read: (access) => (access.modes.rotation?.center.y ?? 0) / unitOf(access) },
  AXICOM: { read: swappedPairs },
  TANGAN: { read: ({ modes }) => modes.tangential?.angle ?? 0 },
  CALLP: { read: ({ state }) => state.parameters.given },
};

/** What the control is doing, and its clocks and counters. */
export const STATUS_VARIABLES: Variables = {
  OPMODE: { read: operatingMode },
  OPMODA: { read: ({ state }) => (state.surroundings.panel().job === 'program' ? 0b1 : 0b100) },
  ...each('OPMODB OPMODC TIMEG TIPDIG', ALWAYS_ZERO),
  PRGN: { read: ({ state }) => programNumberIn(state.source.program.name) ?? -1 },
  BLKN: { read: ({ state }) => state.lastLabel },
  FIRST: { read: ({ state }) => Number(state.surroundings.panel().isFirstRun) },
  CLOCK: waiting(({ live }) => Math.floor(live.status.clockSeconds)),
  CYTIME: waiting(({ live }) => Math.floor(100 * live.cycleSeconds + 1e-6)),
  TIME: fromClock((now) => [now.getHours(), now.getMinutes(), now.getSeconds()]),
  DATE: fromClock((now) => [now.getFullYear() % 100, now.getMonth() + 1, now.getDate()]),
  TIMER: counter('timerSeconds'),
  PARTC: counter('partCount'),
  ...each('KEY HANPF', { ...stored(0, 0), write: undefined }),
  KEYSRC: stored(0, 2),
  ANAO: { ...stored(-10, 10, { count: ANALOGUE_OUTPUTS }), index: 'required' },
  MASLAN: stored(-FIVE_DIGITS, FIVE_DIGITS),
  ...each('MASCFI MASCSE', stored(-FIVE_DIGITS, FIVE_DIGITS, { isLength: true })),
};

/** These share their name with a variable that has no axis. */
export const AXIS_TWINS: Variables = {
  SCALE: perAxis({ read: ({ modes, axis }) => modes.axisScale[axis] }),
  FREAL: perAxis({ ...ALWAYS_ZERO, waits: true }),
};

function isMCodeActive(access: Access): number {
  return Number(
    activeMCodes(access.modes, access.live.status).includes(indexWithin(access, 0, 9999)),
  );
}

/** A byte for each pair, and in it four bits for each axis. */
function swappedPairs(access: Access): number {
  return access.modes.swaps.reduce(
    (sum, [first, second], pair) =>
      sum + (ordinalOf(access, first) + 16 * ordinalOf(access, second)) * 256 ** pair,
    0,
  );
}

function operatingMode({ state }: Access): number {
  const { job, singleBlock } = state.surroundings.panel();
  return { program: singleBlock ? 11 : 10, mdi: 12, homing: 43 }[job];
}

/** Three numbers of two digits each, run together. */
function fromClock(parts: (now: Date) => readonly number[]): Variable {
  return waiting(({ state }) =>
    parts(state.surroundings.now()).reduce((sum, part) => 100 * sum + part),
  );
}

function counter(field: 'timerSeconds' | 'partCount'): Variable {
  return {
    ...waiting(({ live }) => Math.floor(live.status[field])),
    write(access, value) {
      access.live.status[field] = wholeWithin(access, value, 0, LARGEST_COUNT);
    },
  };
}
