import { AXES, type Axis, copyPosition, type Position, withAxis } from '#core/geometry/axes';
import { placed, project } from '#core/geometry/plane';
import { unitOn } from '#core/geometry/units';
import { powerOnUnits } from '#core/machine/machine';
import { pointInFrame, pointToMachine } from '#core/path/frame';
import { coordinateUnit, wantedLengthOn } from '../modes';
import { unscaled } from '../path-link';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';

/** Where the block's axis words lead. */
export function targetOf(block: Block, state: ProgramState): Position {
  const { toolAxis, lengthOffset, isIncremental, origin, factors, rotation } = state.modes;
  const target = copyPosition(state.position);
  for (const axis of AXES) {
    if (!block.hasAxis(axis)) continue;
    if (axis === toolAxis || lengthOffset[axis] !== 0) target[axis] += takeUpLength(state, axis);
    const { modes } = state;
    const base = isIncremental ? target[axis] : origin[axis] + modes.lengthOffset[axis];
    target[axis] = base + block.coordinates[axis] * coordinateUnit(modes, axis) * factors[axis];
  }
  return rotation ? withPlaneRotated(block, state, target) : target;
}

/** An axis takes up a change of tool length as it is named. Gives the size of the change. */
export function takeUpLength(state: ProgramState, axis: Axis): number {
  const { lengthOffset } = state.modes;
  const length = wantedLengthOn(state.modes, axis);
  if (length !== lengthOffset[axis])
    state.set('lengthOffset', withAxis(lengthOffset, axis, length));
  return length - lengthOffset[axis];
}

/** Shifts the point from which the block is measured by any change of length on the plane's axes. */
export function takeUpLengthInPlane(state: ProgramState): void {
  const { abscissa, ordinate } = state.modes.plane;
  for (const axis of [abscissa, ordinate]) {
    const change = takeUpLength(state, axis);
    if (change !== 0)
      state.position = withAxis(state.position, axis, state.position[axis] + change);
  }
}

/** Under a rotation either of the plane's words moves both of its axes. */
function withPlaneRotated(
  block: Block,
  { modes, position }: ProgramState,
  target: Position,
): Position {
  const { plane, isIncremental } = modes;
  if (!block.hasAxis(plane.abscissa) && !block.hasAxis(plane.ordinate)) return target;
  const start = pointInFrame(modes, project(position, plane));
  const on = (axis: Axis, present: number): number => {
    if (!block.hasAxis(axis)) return present;
    return block.coordinates[axis] * coordinateUnit(modes, axis) + (isIncremental ? present : 0);
  };
  const end = { x: on(plane.abscissa, start.x), y: on(plane.ordinate, start.y) };
  return placed(target, plane, pointToMachine(modes, end));
}

/** Under G53 the words are machine coordinates, in the machine's own units whatever G70 says. */
export function machineTargetOf(
  block: Block,
  { machine, modes, position }: ProgramState,
): Position {
  const units = powerOnUnits(machine.parameters);
  const target = copyPosition(position);
  for (const axis of AXES) {
    if (!block.hasAxis(axis)) continue;
    const value = block.coordinates[axis] * unitOn(axis, units);
    target[axis] = modes.isIncremental
      ? target[axis] + value / modes.axisScale[axis]
      : unscaled(modes, axis, value);
  }
  return target;
}
