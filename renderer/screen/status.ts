import type { Transfer } from '#core/control/protocol/dnc-protocol';
import type { ControlSnapshot, HoldReason, RunState } from '#core/control/protocol/snapshot';
import type { StationState } from '#core/control/protocol/station-protocol';
import { type MessageKey, text, textOf } from '#core/messages/catalogue';

const HOLD_REASONS: Readonly<Record<HoldReason, MessageKey>> = {
  cycleStop: 'panel:situation.cycleStop',
  singleBlock: 'panel:situation.singleBlock',
  programStop: 'panel:situation.programStop',
  stopCondition: 'execute:situation.stopCondition',
  inspection: 'execute:situation.inspection',
  search: 'execute:situation.search',
  retraction: 'execute:situation.retraction',
};

export function runStateOf(control: ControlSnapshot): RunState | 'emergency' | 'finished' {
  if (control.emergencyStop) return 'emergency';
  return control.state === 'idle' && control.finished ? 'finished' : control.state;
}

/** Of a real control we know only what was sent to it, not what it has done. */
export function runStateName({ control, target }: StationState): string {
  const state = runStateOf(control);
  if (target && state === 'running') return text('target:sending');
  return text(target && state === 'finished' ? 'target:finished' : `panel:state.${state}`);
}

export function isRunningProgram({ job, state, interruption }: ControlSnapshot): boolean {
  return (job === 'program' || interruption !== null) && (state === 'running' || state === 'held');
}

/** Why the machine stands still, or else what it is doing that no program accounts for. */
export function situationOf({ control, target, dnc }: StationState): string {
  const { emergencyStop, state, waitingFor, holdReason, job, axes } = control;
  if (emergencyStop) return text('panel:situation.emergency');
  if (target)
    return lineSituation(
      control,
      dnc.transfers.find(({ machine }) => machine === target.machine),
    );
  if (waitingFor === 'serialLine') return text('target:line.waiting');
  if (waitingFor === 'search') return text('execute:situation.searching');
  if (state === 'held' && control.interruption?.skipsCycle)
    return text('execute:situation.skipping');
  if (state === 'held' && holdReason) return text(HOLD_REASONS[holdReason]);
  if (job === 'repositioning' && !waitingFor) return text('execute:situation.repositioning');
  if (waitingFor)
    return text(`panel:situation.${waitingFor}`, { awaited: control.awaited.join(' ') });
  if (job === 'homing') return text('panel:situation.homing');
  if (state === 'idle' && axes.some(({ homed }) => !homed)) return text('panel:situation.notHomed');
  return '';
}

function lineSituation({ finished }: ControlSnapshot, transfer: Transfer | undefined): string {
  if (transfer?.failure) return textOf(transfer.failure);
  if (transfer?.state === 'paused') return text('target:situation.paused');
  if (transfer?.state === 'held') return text('target:situation.held');
  return finished ? text('target:situation.finished') : '';
}
