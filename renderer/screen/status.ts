import type { ControlSnapshot, RunState } from '#core/control/protocol/snapshot';
import type { StationState } from '#core/control/protocol/station-protocol';
import { text } from '#core/messages/catalogue';

export function runStateOf(control: ControlSnapshot): RunState | 'emergency' | 'finished' {
  if (control.emergencyStop) return 'emergency';
  return control.state === 'idle' && control.finished ? 'finished' : control.state;
}

export function isRunningProgram({ job, state }: ControlSnapshot): boolean {
  return job === 'program' && (state === 'running' || state === 'held');
}

/** Why the machine stands still, or else what it is doing that no program accounts for. */
export function situationOf({ control }: StationState): string {
  const { emergencyStop, state, waitingFor, holdReason, job, axes } = control;
  if (emergencyStop) return text('panel:situation.emergency');
  if (state === 'held' && holdReason) return text(`panel:situation.${holdReason}`);
  if (waitingFor) return text(`panel:situation.${waitingFor}`);
  if (job === 'homing') return text('panel:situation.homing');
  if (state === 'idle' && axes.some(({ homed }) => !homed)) return text('panel:situation.notHomed');
  return '';
}
