import { AXIS, type Axis, type AxisName } from '#core/geometry/axes';
import { Refusal } from '#core/messages/refusal';
import type { ControlParts } from '../parts';
import type { ControlRequest } from '../protocol/control-requests';

export type RequestOf<Type> = Extract<ControlRequest, { type: Type }>;

export type Handlers = {
  readonly [Type in ControlRequest['type']]: (
    parts: ControlParts,
    request: RequestOf<Type>,
  ) => void;
};

export function requireNoAlarm({ panel, jobs }: ControlParts): void {
  if (panel.isEmergencyPressed) throw new Refusal('control:emergency-pressed');
  if (jobs.alarm) throw new Refusal('control:alarm-active');
}

export function requireNoJob({ jobs }: ControlParts): void {
  if (jobs.state === 'running') throw new Refusal('control:running');
  if (jobs.state === 'held') throw new Refusal('control:interrupted');
}

/** Nothing is under way and nothing stands in the way. */
export function requireReady(parts: ControlParts): void {
  requireFree(parts);
  requireNoJob(parts);
}

/** A run has read ahead, and would not see a change, unless it has let go of the machine. */
export function requireTablesFree(parts: ControlParts): void {
  if (!parts.jobs.isInspecting) requireNoJob(parts);
}

/** The machine is the operator's, and stands still. */
export function requireFree(parts: ControlParts): void {
  requireNoAlarm(parts);
  requireTablesFree(parts);
  if (parts.jog.isMoving) throw new Refusal('control:still-moving');
}

export function presentAxis({ machine }: ControlParts, name: AxisName): Axis {
  if (!(name in machine.setup.parameters.axes))
    throw new Refusal('faults:axis-absent', { axis: name });
  return AXIS[name];
}
