import { AXIS, withAxis, ZERO } from '#core/geometry/axes';
import { MACHINE_ZERO, presetZero } from '#core/machine/conditions';
import { axesOf, axisParameters } from '#core/machine/machine';
import { ZERO_OFFSET_COUNT } from '#core/machine/tables';
import { line } from '#core/path/moves';
import { fault } from '#core/program/fault';
import { hasMove } from '../moves/move';
import { EXACT_STOP } from '../moves/pace';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { AXIS_LETTERS } from '../syntax/words';
import { type GCode, type GCodes, namedAxes, namedCoordinates } from './g-code';

const LAST_ABSOLUTE_ROW = 4;

/** The codes that say where coordinates are measured from. */
export const REFERENCE_CODES: GCodes = {
  53: { apply: cancelOffsetIfAlone },
  54: absoluteOffset(1),
  55: absoluteOffset(2),
  56: absoluteOffset(3),
  57: absoluteOffset(4),
  58: additiveOffset(5),
  59: additiveOffset(6),
  74: {
    alone: true,
    form: { letters: AXIS_LETTERS, anyOrder: true, fault: 'axis-named-twice' },
    apply: searchHome,
  },
  92: { alone: true, form: { letters: `${AXIS_LETTERS}S`, fault: 'bad-preset' }, apply: preset },
  159: {
    alone: true,
    form: { letters: 'N', required: 'N', fault: 'bad-offset-number' },
    apply: numberedOffset,
    isActive: ({ partZero }) => partZero.row > LAST_ABSOLUTE_ROW,
  },
};

function absoluteOffset(row: number): GCode {
  return {
    alone: true,
    apply: (state) => state.select({ partZero: { ...MACHINE_ZERO, row } }),
    isActive: ({ partZero }) => partZero.row === row,
  };
}

function additiveOffset(additiveRow: number): GCode {
  return {
    alone: true,
    apply: (state) => state.select({ partZero: { ...state.modes.partZero, additiveRow } }),
    isActive: ({ partZero }) => partZero.additiveRow === additiveRow,
  };
}

function numberedOffset(state: ProgramState, { arguments: words }: Block): void {
  const row = words.get('N') ?? 0;
  if (row < 1 || row > ZERO_OFFSET_COUNT || row % 1 !== 0) {
    throw fault('bad-offset-number', {}, words.column('N'));
  }
  state.select({ partZero: { ...MACHINE_ZERO, row } });
}

function cancelOffsetIfAlone(state: ProgramState, block: Block): void {
  if (!hasMove(block)) state.select({ partZero: MACHINE_ZERO });
}

function preset(state: ProgramState, block: Block): void {
  const { modes, position } = state;
  const axes = namedAxes(state, block);
  const limit = block.arguments.get('S');
  if (limit !== undefined) {
    if (axes.length > 0 || limit < 0) throw fault('bad-preset');
    state.set('speedLimit', limit || Infinity);
    if (state.spindle.speed > state.modes.speedLimit) state.changeSpindle({ speed: limit });
    return;
  }
  if (axes.length === 0) throw fault('bad-preset');
  state.select({ partZero: presetZero(modes, position, namedCoordinates(state, block)) });
}

/** Homes the axes one after another. With none named it homes them all, Z first to clear the part. */
function searchHome(state: ProgramState, block: Block): void {
  const { parameters } = state.machine;
  const named = namedAxes(state, block);
  const all = axesOf(parameters).sort((a, b) => Number(b === AXIS.Z) - Number(a === AXIS.Z));
  state.select({
    motion: state.modes.motion === 0 ? 0 : 1,
    compensation: 40,
    compensatesLength: false,
    lengthOffset: ZERO,
  });
  state.compensate(undefined);
  for (const axis of named.length > 0 ? named : all) {
    const { home, homingFeed } = axisParameters(parameters, axis);
    const to = withAxis(state.position, axis, home);
    const pace = { kind: 'rapid', feed: homingFeed, ...EXACT_STOP } as const;
    state.emit(line(state.position, to, pace, state.source));
    state.signal({ kind: 'homed', axis });
    state.position = to;
  }
}
