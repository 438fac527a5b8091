import { line, moveAlong } from '#core/path/moves';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { maskOf } from '../syntax/words';
import { curveOf } from './arc';
import { feedPace, rapidPace } from './pace';
import { machineTargetOf, targetOf } from './target';

const GEOMETRY = maskOf('IJKLQR');

export function hasMove(block: Block): boolean {
  return block.axisMask !== 0 || (block.words.mask & GEOMETRY) !== 0;
}

/** Carries out the move of a block under the modes now in force. */
export function move(block: Block, state: ProgramState): void {
  const { modes, source, position: from } = state;
  state.requireAxes(block.axisMask, (axis) => block.axisColumns[axis]);
  const isArc = modes.motion >= 2;
  if ((block.words.mask & GEOMETRY) !== 0) checkGeometryWords(block, isArc);

  const inMachineCoordinates = block.gCodes.has(53);
  const to = inMachineCoordinates ? machineTargetOf(block, state) : targetOf(block, state);
  const pace = modes.motion === 0 ? rapidPace(state) : feedPace(state);
  state.compensate(inMachineCoordinates ? undefined : offsetOf(modes));
  state.emit(
    isArc
      ? moveAlong(curveOf(block, state, to), modes.plane, { from, to, pace, source })
      : line(from, to, pace, source),
  );
  state.position = to;
}

function offsetOf({ compensation, toolRadius }: Modes): number | undefined {
  if (compensation === 40) return undefined;
  return compensation === 41 ? toolRadius : -toolRadius;
}

function checkGeometryWords({ words }: Block, isArc: boolean): void {
  if (words.has('Q') || (!isArc && words.has('R'))) {
    throw fault('unsupported-polar', {}, words.column('Q') ?? words.column('R'));
  }
  const letter = Array.from(isArc ? 'L' : 'IJKL').find((letter) => words.has(letter));
  if (letter) throw fault('word-without-use', { letter }, words.column(letter));
}
