import { millimetresPer } from '#core/geometry/units';
import type { Blend } from '#core/path/actions';
import { scaleOf } from '#core/path/frame';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import { hasMove } from '../moves/move';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { codeName } from '../syntax/words';
import { type GCode, type GCodes, modal, unlisted } from './g-code';

/** The codes that say what shape a move has. */
export const MOTION_CODES: GCodes = {
  0: modal('motion', 0),
  1: modal('motion', 1),
  2: modal('motion', 2),
  3: modal('motion', 3),
  6: { groups: ['arcForm'] },
  8: { groups: ['arcForm'] },
  9: { groups: ['arcForm'] },
  33: thread(33),
  34: thread(34),
  36: blend(36, 'rounding'),
  37: blend(37, 'entry'),
  38: blend(38, 'exit'),
  39: blend(39, 'chamfer'),
  52: { apply: moveToHardStop },
  70: modal('units', 'inch'),
  71: unlisted(modal('units', 'mm')),
  90: unlisted(modal('isIncremental', false)),
  91: modal('isIncremental', true),
};

function thread(code: Modes['motion']): GCode {
  return { ...modal('motion', code), groups: ['motion', 'arcForm'] };
}

function blend(code: number, style: Blend['style']): GCode {
  return {
    groups: ['blend'],
    form: { letters: 'R', required: 'R', fault: 'bad-blend-size' },
    apply(state, block) {
      const { modes } = state;
      const size = (block.arguments.get('R') ?? 0) * millimetresPer(modes.units) * scaleOf(modes);
      if (size <= 0)
        throw fault('bad-blend-size', { code: codeName('G', code) }, block.arguments.column('R'));
      if (!hasMove(block)) throw fault('blend-without-move', {}, block.gCodes.column(code));
      state.emit({ kind: 'blend', style, size });
    },
  };
}

/** Nothing stands in the way of the simulated machine's axes, so the move runs to its end. */
function moveToHardStop(state: ProgramState, { axisMask, gCodes, words }: Block): void {
  const other = [0, 2, 3, 8, 9, 33, 34, 41, 42].find((code) => gCodes.has(code));
  const conflict = state.modes.corners === 51 ? 51 : other;
  if (conflict !== undefined) {
    throw fault(
      'incompatible-modes',
      { code: 'G52', other: codeName('G', conflict) },
      gCodes.column(52),
    );
  }
  const isOneAxis = axisMask !== 0 && (axisMask & (axisMask - 1)) === 0;
  if (!isOneAxis || words.has('R') || words.has('Q'))
    throw fault('bad-hard-stop', {}, gCodes.column(52));
  state.select({ motion: 1, compensation: 40 });
  state.stopsReading = true;
}
