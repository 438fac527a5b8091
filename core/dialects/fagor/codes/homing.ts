import { AXIS, positionOf, withAxis, ZERO } from '#core/geometry/axes';
import { shortestTurn } from '#core/geometry/units';
import { axesOf, axisParameters, kindOf } from '#core/machine/machine';
import { line } from '#core/path/moves';
import { callSubroutine } from '../flow/calls';
import { travel } from '../moves/move';
import { rapidPace } from '../moves/pace';
import { scaled, unscaled } from '../path-link';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { namedAxes } from './g-code';

/**
 * G74 homes the axes named, one after another. With none named it calls the builder's subroutine,
 * or if there is none homes them all, Z first to clear the part.
 */
export function searchHome(state: ProgramState, block: Block): void {
  const { parameters } = state.machine;
  const { homingSubroutine } = parameters.general;
  const named = namedAxes(state, block);
  const motion = state.modes.motion === 0 ? 0 : 1;
  const standing = scaled(state.modes, state.position);
  state.select({
    motion,
    compensation: 40,
    compensatesLength: false,
    lengthOffset: ZERO,
    cycle: null,
  });
  state.position = positionOf((axis) => unscaled(state.modes, axis, standing[axis]));
  if (named.length === 0 && homingSubroutine !== 0 && !state.flow.isInside('G74')) {
    state.flow.schedule(callSubroutine(state, homingSubroutine, 'G74'));
    return;
  }

  state.path.compensate(false);
  const all = axesOf(parameters).sort((a, b) => Number(b === AXIS.Z) - Number(a === AXIS.Z));
  for (const axis of named.length > 0 ? named : all) {
    const { home, homingFeed } = axisParameters(parameters, axis);
    const { position, modes, source } = state;
    const place = kindOf(parameters, axis).rollsOver
      ? position[axis] + shortestTurn(position[axis], home)
      : unscaled(modes, axis, home);
    const pace = { ...rapidPace(state), feed: homingFeed, cornerTolerance: 0 };
    travel(state, line(position, withAxis(position, axis, place), pace, source));
    state.signal({ kind: 'homed', axis });
  }
}
