import { millimetresPer } from '#core/geometry/units';
import { fault } from '#core/program/fault';
import { annotateCodes } from './annotate';
import { G_CODES } from './codes/g-codes';
import { cycleIn, defineCycle } from './cycles/definition';
import { machineHere, machinesAfterMoves, startSpindle } from './cycles/machining';
import type { Work } from './flow/flow';
import { applyMCodes } from './functions/m-functions';
import { setSpeed } from './functions/speed';
import { selectTool } from './functions/tools';
import type { Modes } from './modes';
import { hasMove, move } from './moves/move';
import type { ProgramState } from './state';
import type { Block } from './syntax/block';
import { codeName } from './syntax/words';

/** Carries out an ISO block in the control's order: G, then F S T D, then M and the move. */
export function runBlock(block: Block, state: ProgramState): void {
  const before = state.modes;
  if (state.annotates) annotateCodes(block, state);
  for (let index = 0; index < block.gCodes.count; index++) {
    G_CODES.get(block.gCodes.at(index))?.apply?.(state, block);
  }
  if (block.words.mask !== 0) applyFunctions(block, state);
  if (state.modes !== before) checkChange(before, state, block);
  if (block.mCodes.count > 0) applyMCodes(block, state, 'before');
  // Only now, as M06 may have brought the tool in.
  if (state.modes !== before) warnOfUnknownTool(before, state);

  const cycle = block.arguments.mask === 0 ? undefined : cycleIn(block);
  if (cycle !== undefined) defineCycle(state, block, cycle);
  const moves = hasMove(block);
  if ((moves || cycle !== undefined) && machinesAfterMoves(state)) {
    state.flow.schedule(moveAndMachine(block.copy(), state));
    return;
  }
  if (block.repeats !== undefined) state.warn({ name: 'repeats-without-effect' });
  if (moves) move(block, state);
  if (block.mCodes.count > 0) applyMCodes(block, state, 'after');
}

/** A repeat count repeats the move with a cycle, but only the call with a modal subroutine. */
function* moveAndMachine(block: Block, state: ProgramState): Work {
  const { repeats = 1 } = block;
  const hasCycle = state.modes.cycle !== null;
  const passes = hasCycle ? Math.max(1, repeats) : 1;
  if (hasCycle && repeats > 0) startSpindle(state);
  for (let pass = 1; pass <= passes; pass++) {
    if (hasMove(block)) move(block, state);
    if (repeats > 0) yield* machineHere(state, hasCycle ? 1 : repeats);
    if (pass < passes) yield;
  }
  applyMCodes(block, state, 'after');
}

function applyFunctions(block: Block, state: ProgramState): void {
  const { words } = block;
  const feed = words.get('F');
  const speed = words.get('S');
  if (feed !== undefined) setFeed(state, feed);
  if (speed !== undefined) setSpeed(block, state, speed);
  if (words.has('T') || words.has('D')) selectTool(block, state);
}

/** G32, G94 and G95 each keep a feed of their own. */
function setFeed(state: ProgramState, feed: number): void {
  const { feedMode, units } = state.modes;
  if (feedMode === 32) state.set('inverseTime', feed);
  else
    state.set(
      feedMode === 95 ? 'feedPerRevolution' : 'feedPerMinute',
      feed * millimetresPer(units),
    );
}

/** The rules that hold between modes, whatever the order of the codes that set them. */
function checkChange(before: Modes, state: ProgramState, { gCodes }: Block): void {
  const { modes } = state;
  const { compensation, motion } = modes;
  if (modes.plane !== before.plane && before.compensation !== 40 && compensation !== 40) {
    throw fault('plane-change-in-compensation', {}, gCodes.column(modes.planeCode));
  }
  const switches = (compensation === 40) !== (before.compensation === 40);
  if (switches && (motion > 1 || gCodes.has(8) || gCodes.has(9))) {
    throw fault(
      'compensation-switched-on-arc',
      { code: codeName('G', compensation) },
      gCodes.column(compensation),
    );
  }
  const spindleBound = motion > 3 ? motion : modes.feedMode;
  if (modes.corners === 51 && (motion > 3 || modes.feedMode === 95)) {
    throw fault(
      'incompatible-modes',
      { code: codeName('G', spindleBound), other: 'G51' },
      gCodes.column(spindleBound),
    );
  }
}

function needsToolSize({ compensation, compensatesLength }: Modes): boolean {
  return compensation !== 40 || compensatesLength;
}

function warnOfUnknownTool(before: Modes, state: ProgramState): void {
  const { toolOffset } = state.modes;
  const isNewNeed = !needsToolSize(before) || before.toolOffset !== toolOffset;
  if (!needsToolSize(state.modes) || !isNewNeed || toolOffset in state.machine.tables.toolOffsets)
    return;
  state.warn({
    name: toolOffset === 0 ? 'no-tool-offset' : 'tool-size-unknown',
    values: { toolOffset },
  });
}
