import { AXIS_NAMES } from '#core/geometry/axes';
import { millimetresPer } from '#core/geometry/units';
import { times } from '#core/geometry/vector';
import { MACHINE_ZERO, presetZero } from '#core/machine/conditions';
import { kindOf } from '#core/machine/machine';
import { ZERO_OFFSET_COUNT } from '#core/machine/tables';
import { fault } from '#core/program/fault';
import { hasMove } from '../moves/move';
import { poleAt, presentPoint } from '../moves/polar';
import { scaled } from '../path-link';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { AXIS_LETTERS } from '../syntax/words';
import { type GCode, type GCodes, namedAxes, namedCoordinates, withAxes } from './g-code';
import { searchHome } from './homing';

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
  74: { ...withAxes('axis-named-twice'), apply: searchHome },
  92: { alone: true, form: { letters: `${AXIS_LETTERS}S`, fault: 'bad-preset' }, apply: preset },
  93: { alone: true, form: { letters: 'IJ', fault: 'bad-pole' }, apply: setPole },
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
    state.set('speedLimits', { ...modes.speedLimits, [modes.spindle]: limit });
    if (limit > 0 && state.spindle.speed > limit) state.changeSpindle({ speed: limit });
    return;
  }
  if (axes.length === 0) throw fault('bad-preset');
  const coordinates = namedCoordinates(state, block);
  for (const [axis, value] of coordinates) {
    if (kindOf(state.machine.parameters, axis).rollsOver && (value < 0 || value >= 360)) {
      throw fault('preset-beyond-full-turn', { axis: AXIS_NAMES[axis] });
    }
    // Like every coordinate it is scaled, but a mirror does not touch it.
    coordinates.set(axis, value * Math.abs(modes.factors[axis]) * modes.axisScale[axis]);
  }
  state.select({ partZero: presetZero(modes, scaled(modes, position), coordinates) });
}

/** With neither I nor J, the polar origin is where the tool stands. */
function setPole(state: ProgramState, { arguments: words }: Block): void {
  const [x, y] = [words.get('I'), words.get('J')];
  if ((x === undefined) !== (y === undefined)) throw fault('bad-pole');
  const given = times({ x: x ?? 0, y: y ?? 0 }, millimetresPer(state.modes.units));
  state.set('pole', poleAt(state.modes, x === undefined ? presentPoint(state) : given));
}
