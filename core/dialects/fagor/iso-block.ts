import { fault } from '#core/program/fault';
import { G_CODES } from './codes/g-codes';
import { mCode } from './codes/m-codes';
import { applyFunctions } from './functions';
import type { Modes } from './modes';
import { hasMove, move } from './moves/move';
import type { ProgramState } from './state';
import type { Block } from './syntax/block';
import { codeName } from './syntax/words';

/** Carries out an ISO block in the control's order: G, then F S T D, then M and the move. */
export function runBlock(block: Block, state: ProgramState): void {
  const before = state.modes;
  for (let index = 0; index < block.gCodes.count; index++) {
    G_CODES.get(block.gCodes.at(index))?.apply?.(state, block);
  }
  if (block.words.mask !== 0) applyFunctions(block.words, state);
  if (state.modes !== before) checkChange(before, state, block);
  if (block.mCodes.count > 0) applyMCodes(block, state, false);
  if (hasMove(block)) move(block, state);
  if (block.mCodes.count > 0) applyMCodes(block, state, true);
}

function applyMCodes(block: Block, state: ProgramState, isAfterMove: boolean): void {
  for (const { afterMove = false, apply } of block.mCodes.toArray().map(mCode)) {
    if (afterMove === isAfterMove) apply(state);
  }
}

/** The rules that hold between modes, whatever the order of the codes that set them. */
function checkChange(before: Modes, state: ProgramState, block: Block): void {
  const { modes } = state;
  if (modes.plane !== before.plane && before.compensation !== 40 && modes.compensation !== 40) {
    throw fault('plane-change-in-compensation', {}, block.gCodes.column(modes.planeCode));
  }
  const switches = (modes.compensation === 40) !== (before.compensation === 40);
  if (switches && modes.motion >= 2) {
    const code = codeName('G', modes.compensation);
    throw fault('compensation-switched-on-arc', { code }, block.gCodes.column(modes.compensation));
  }
  if (modes.corners === 51 && modes.feedMode === 95) {
    throw fault('incompatible-modes', { code: 'G95', other: 'G51' }, block.gCodes.column(95));
  }
  if (needsToolSize(modes) && !(needsToolSize(before) && before.toolOffset === modes.toolOffset)) {
    warnOfUnknownTool(state);
  }
}

function needsToolSize({ compensation, compensatesLength }: Modes): boolean {
  return compensation !== 40 || compensatesLength;
}

function warnOfUnknownTool(state: ProgramState): void {
  const { toolOffset } = state.modes;
  if (toolOffset in state.machine.tables.toolOffsets) return;
  state.warn({
    name: toolOffset === 0 ? 'no-tool-offset' : 'tool-size-unknown',
    values: { toolOffset },
  });
}
