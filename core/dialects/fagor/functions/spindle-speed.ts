import { gearSpeeds, type Machine } from '#core/machine/machine';
import type { Spindles, SpindleState } from '#core/machine/spindles';
import type { MainSpindle, Modes } from '../modes';

/** Under G77 S the second spindle does as the main one does, and its own orders wait for G78 S. */
export function drivenAs(modes: Modes, spindles: Spindles, spindle: MainSpindle): SpindleState {
  if (spindle === 'main' || !modes.areSpindlesLocked) return spindles[spindle];
  const { angle } = spindles.main;
  return { ...spindles.main, angle: angle === null ? null : angle - (modes.spindlePhase ?? 0) };
}

/** The revolutions a minute that a spindle really makes. The program's override beats the panel's. */
export function actualSpeed(
  { parameters }: Machine,
  modes: Modes,
  spindles: Spindles,
  spindle: MainSpindle,
  panelOverride: number,
): number {
  const leader = modes.areSpindlesLocked ? 'main' : spindle;
  const { direction, speed, gear } = spindles[leader];
  if (direction === 'stopped') return 0;
  const wanted = (speed * (modes.spindleOverrides[leader] || panelOverride)) / 100;
  return Math.min(
    wanted,
    modes.speedLimits[leader] || Infinity,
    gearSpeeds(parameters)[gear - 1] ?? Infinity,
  );
}
