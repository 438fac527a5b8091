import { AXES, copyPosition, type Position, withAxis } from '#core/geometry/axes';
import { unitOn } from '#core/geometry/units';
import { powerOnUnits } from '#core/machine/machine';
import { wantedLengthOn } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';

/** Where the block's axis words lead. An axis takes up a change of tool length as it is named. */
export function targetOf(block: Block, state: ProgramState): Position {
  const { modes } = state;
  const target = copyPosition(state.position);
  for (const axis of AXES) {
    if (!block.hasAxis(axis)) continue;
    const length = wantedLengthOn(modes, axis);
    const taken = modes.lengthOffset[axis];
    const base = modes.isIncremental ? target[axis] - taken : modes.origin[axis];
    target[axis] = base + length + block.coordinates[axis] * unitOn(axis, modes.units);
    if (length !== taken)
      state.set('lengthOffset', withAxis(state.modes.lengthOffset, axis, length));
  }
  return target;
}

/** Under G53 the words are machine coordinates, in the machine's own units whatever G70 says. */
export function machineTargetOf(block: Block, state: ProgramState): Position {
  const units = powerOnUnits(state.machine.parameters);
  const target = copyPosition(state.position);
  for (const axis of AXES) {
    if (!block.hasAxis(axis)) continue;
    const base = state.modes.isIncremental ? target[axis] : 0;
    target[axis] = base + block.coordinates[axis] * unitOn(axis, units);
  }
  return target;
}
