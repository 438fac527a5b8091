import type { MachineParameters } from '#core/machine/parameters';
import type { Action, Sink, Step } from './actions';
import { AxisRouter } from './axis-routing';
import { Blender } from './blends/blender';
import { Compensator, type PathStart } from './compensation/compensator';
import { TravelLimits } from './limits';

/** The chain of stages that turns a dialect's actions into the moves of the machine's axes. */
export class Path {
  /** Takes the actions. */
  readonly input: Sink<Action>;
  private readonly blender: Blender;
  private readonly compensator: Compensator;

  constructor(parameters: MachineParameters, start: PathStart, out: Sink<Step>) {
    const router = new AxisRouter(new TravelLimits(parameters, out));
    this.compensator = new Compensator(parameters.general, start, router);
    this.input = this.blender = new Blender(this.compensator);
  }

  /** Lets out whatever still waits on a following move. */
  flush(): void {
    this.blender.flush();
    this.compensator.flush();
  }
}
