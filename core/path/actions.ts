import type { Axis } from '#core/geometry/axes';
import type { Plane } from '#core/geometry/plane';
import type { SpindleState } from '#core/machine/conditions';
import type { Finding } from '#core/program/fault';
import type { Move, Source } from './moves';

/** What a block does besides moving the axes. */
export type EventDetail =
  /** A block with nothing else to show for itself. The axes stop for it. */
  | { readonly kind: 'settle' }
  | { readonly kind: 'dwell'; readonly seconds: number }
  /** Sets the fields that it has, and leaves the others as the program or the keys set them. */
  | { readonly kind: 'spindle'; readonly change: Partial<SpindleState> }
  | { readonly kind: 'coolant'; readonly isOn: boolean }
  | { readonly kind: 'stop'; readonly optional: boolean }
  | { readonly kind: 'homed'; readonly axis: Axis }
  /** Nothing beyond this may be read until the machine has got here. */
  | { readonly kind: 'barrier' }
  | { readonly kind: 'warning'; readonly severity: 'warning' | 'note'; readonly finding: Finding }
  /** M02 or M30. */
  | { readonly kind: 'end' };

export type MachineEvent = EventDetail & { readonly source: Source };

/** What comes out of the path stages, and what a machine carries out. */
export type Step = Move | MachineEvent;

export interface RadiusCompensation {
  /** The tool runs this far to the left of the programmed path. */
  readonly offset: number;
  readonly plane: Plane;
}

/** Tells a path stage how to treat the moves that follow. */
export interface CompensationChange {
  readonly kind: 'compensation';
  readonly setting: RadiusCompensation | null;
}

/** The vocabulary in which every dialect speaks. */
export type Action = Step | CompensationChange;

export interface Sink<Item> {
  push(item: Item): void;
}

export function isMove(action: Action): action is Move {
  return action.kind === 'line' || action.kind === 'arc';
}

/** Whether the axes come to rest for an event, or it can pass between two moves at full speed. */
export function needsStandstill(event: MachineEvent): boolean {
  return event.kind !== 'warning';
}
