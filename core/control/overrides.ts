import { actualSpeed } from '#core/dialects/fagor/functions/spindle-speed';
import type { Overrides } from '#core/motion/planner';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { OperatorPanel } from './operator-panel';

/** In revolutions a minute, of the spindle that the program has chosen. */
export function spindleSpeedOf(
  { setup, modes, status }: SimulatedMachine,
  override: number,
): number {
  return actualSpeed(setup, modes, status.spindles, modes.spindle, override);
}

/** In per cent. The program's own override beats the selector. */
export function feedOverrideOf({ modes, setup }: SimulatedMachine, panel: OperatorPanel): number {
  return (
    modes.feedOverride || Math.min(panel.feedOverride, setup.parameters.general.mostFeedOverride)
  );
}

/** How the selector and the spindle bear on each kind of move. */
export function overridesOf(machine: SimulatedMachine, panel: OperatorPanel): Overrides {
  const { overridesRapids, mostFeedOverride } = machine.setup.parameters.general;
  const selected = Math.min(panel.feedOverride, mostFeedOverride) / 100;
  return ({ kind, override }) => {
    // Even when rapids ignore the selector, they stop with it at 0 %.
    if (kind === 'rapid') return overridesRapids ? Math.min(1, selected) : Math.sign(selected);
    if (kind === 'perMinute') return override || selected;
    const { speed } = machine.status.spindles[machine.modes.spindle];
    const turning = speed && spindleSpeedOf(machine, panel.spindleOverride) / speed;
    return kind === 'thread' ? Math.sign(turning) : (override || selected) * turning;
  };
}
