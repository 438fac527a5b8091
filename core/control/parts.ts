import type { Jobs } from './jobs';
import type { Jog } from './jog/jog';
import type { OperatorPanel } from './operator-panel';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';

/** What a control is made of. */
export interface ControlParts {
  readonly machine: SimulatedMachine;
  readonly panel: OperatorPanel;
  readonly jobs: Jobs;
  readonly jog: Jog;
}
