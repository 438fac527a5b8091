import type { Position } from '#core/geometry/axes';
import type { MachineParameters } from '#core/machine/parameters';
import type { Action, Sink, Step } from './actions';
import { Compensator } from './compensation/compensator';
import { TravelLimits } from './limits';

/** The chain of stages that turns a dialect's actions into the moves of the machine's axes. */
export interface Path extends Sink<Action> {
  /** Lets out whatever still waits on a following move. */
  flush(): void;
}

export function createPath(
  parameters: MachineParameters,
  start: { readonly position: Position; readonly programmed: Position },
  out: Sink<Step>,
): Path {
  return new Compensator(parameters.general, start, new TravelLimits(parameters, out));
}
