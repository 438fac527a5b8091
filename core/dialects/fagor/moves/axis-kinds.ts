import { AXES, type Axis, AXIS_NAMES, copyPosition, type Position } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { shortestTurn, wrapDegrees } from '#core/geometry/units';
import { kindOf } from '#core/machine/machine';
import { fault, type FaultName, type ProgramFault } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';

/** Applies the rules of rollover, positioning-only and Hirth axes to a block's target. */
export function withAxisKinds(block: Block, state: ProgramState, target: Position): Position {
  const { modes, machine } = state;
  const kind = (axis: Axis): ReturnType<typeof kindOf> => kindOf(machine.parameters, axis);
  const named = AXES.filter((axis) => block.hasAxis(axis));
  const [positioning, otherPositioning] = named.filter((axis) => kind(axis).positionsOnly);
  const [, otherHirth] = named.filter((axis) => kind(axis).isHirth);
  if (otherHirth !== undefined) throw axisFault('two-hirth-axes', block, otherHirth);
  const isContour = modes.motion > 1 || block.gCodes.has(8) || block.gCodes.has(9);
  if (positioning !== undefined && isContour)
    throw axisFault('positioning-axis-in-contour', block, positioning);
  if (otherPositioning !== undefined && modes.motion === 1)
    throw axisFault('two-positioning-axes', block, otherPositioning);
  if (positioning !== undefined && modes.compensation !== 40 && inPlane(modes.plane, positioning)) {
    throw axisFault('positioning-axis-compensated', block, positioning);
  }

  const result = copyPosition(target);
  for (const axis of named) {
    if (kind(axis).rollsOver && !modes.isIncremental)
      result[axis] = rolled(block, state, axis, target[axis]);
    if (kind(axis).isHirth && Math.abs(result[axis] - Math.round(result[axis])) > 1e-6) {
      throw axisFault('off-hirth-grid', block, axis);
    }
  }
  return result;
}

/** The sign gives the way round and the size the place, unless the axis takes the shortest way. */
function rolled(block: Block, state: ProgramState, axis: Axis, target: number): number {
  const { modes, machine, position } = state;
  const value = block.coordinates[axis];
  const isNegative = value < 0 || Object.is(value, -0);
  const { positionsOnly } = kindOf(machine.parameters, axis);
  if (Math.abs(value) >= 360 || (positionsOnly && value < 0))
    throw axisFault('beyond-full-turn', block, axis);

  const factor = block.gCodes.has(53) ? 1 : modes.factors[axis];
  const place = target + (Math.abs(value) - value) * factor;
  if (positionsOnly) return position[axis] + shortestTurn(position[axis], place);
  const way = (isNegative ? -1 : 1) * Math.sign(factor);
  return position[axis] + way * wrapDegrees(way * (place - position[axis]));
}

/** An axis that follows another, or the path, cannot be programmed itself. */
export function refuseLedAxes(block: Block, { modes }: ProgramState): void {
  const { couplings, tangential } = modes;
  for (const { follower } of couplings) {
    if (block.hasAxis(follower)) throw axisFault('coupled-axis-programmed', block, follower);
  }
  if (tangential && !tangential.isPaused && block.hasAxis(tangential.axis)) {
    throw axisFault('tangential-axis-programmed', block, tangential.axis);
  }
}

function axisFault(name: FaultName, block: Block, axis: Axis): ProgramFault {
  return fault(name, { axis: AXIS_NAMES[axis] }, block.axisColumns[axis]);
}
