import type { Axis, Box, Position } from '#core/geometry/axes';
import type { Plane } from '#core/geometry/plane';
import type { SpindleName, SpindleState } from '#core/machine/spindles';
import type { TableEntry } from '#core/machine/tables';
import type { Finding } from '#core/program/fault';
import type { Annotation } from './annotations';
import type { AxisRouting } from './axis-routing';
import type { Move, Source } from './moves';

/** What a block does besides moving the axes. */
export type EventDetail =
  /** A block with nothing else to show for itself. The axes stop for it. */
  | { readonly kind: 'settle' }
  /** A block that only calculates or jumps. The axes run on through it. */
  | { readonly kind: 'mark' }
  | { readonly kind: 'dwell'; readonly seconds: number }
  /** Sets the fields that it has, and leaves the others as the program or the keys set them. */
  | {
      readonly kind: 'spindle';
      readonly spindle: SpindleName;
      readonly change: Partial<SpindleState>;
    }
  | { readonly kind: 'coolant'; readonly isOn: boolean }
  | { readonly kind: 'stop'; readonly optional: boolean }
  | { readonly kind: 'homed'; readonly axis: Axis }
  | { readonly kind: 'table'; readonly entry: TableEntry }
  | { readonly kind: 'parameter'; readonly number: number; readonly value: number }
  | { readonly kind: 'message'; readonly text: string }
  /** The part of space that the picture is to show, in machine coordinates. */
  | { readonly kind: 'area'; readonly area: Box }
  /** Adds a block to the program that is open for writing. */
  | { readonly kind: 'write'; readonly text: string }
  /** Nothing beyond this may be read until the machine has got here. */
  | { readonly kind: 'barrier' }
  | { readonly kind: 'warning'; readonly severity: 'warning' | 'note'; readonly finding: Finding }
  | { readonly kind: 'annotation'; readonly annotation: Annotation }
  /** M02 or M30. */
  | { readonly kind: 'end' };

export type MachineEvent = EventDetail & { readonly source: Source };

/** What comes out of the path stages, and what a machine carries out. */
export type Step = Move | MachineEvent;

export interface RadiusCompensation {
  /** The tool runs this far to the left of the programmed path. */
  readonly offset: number;
  readonly plane: Plane;
  /** How many blocks are searched for loops, which are then left out. At 0 a loop is an error. */
  readonly loopSearch: number;
  /** The feed holds at the cutting edge, so the tool's centre speeds up round outside arcs. */
  readonly feedAtEdge: boolean;
}

/** Tells the path how to treat the moves that follow. */
export interface CompensationChange {
  readonly kind: 'compensation';
  readonly setting: RadiusCompensation | null;
  /** The next move ends compensation even if it leaves the plane's axes alone. */
  readonly endsAtOnce?: true;
}

/** Asks for the corner at the end of the next move to be eased. */
export interface Blend {
  readonly kind: 'blend';
  /** An entry or an exit bends the straight move before or after the corner, and spares the other. */
  readonly style: 'rounding' | 'chamfer' | 'entry' | 'exit';
  /** The radius, or the length that a chamfer takes off each move. */
  readonly size: number;
}

/** After a barrier: the program goes on from where the machine is, perhaps with its axes rewired. */
export interface Restart {
  readonly kind: 'restart';
  readonly machinePosition: Position;
  /** The same place in the program's axes, and the tool length that they have taken up. */
  readonly programPosition: Position;
  readonly lengthOffset: Position;
  readonly routing: AxisRouting | null;
}

/** What is left of the actions once corners have been blended. */
export type ContourAction = Step | CompensationChange | Restart;

/** The vocabulary in which every dialect speaks. */
export type Action = ContourAction | Blend;

export interface Sink<Item> {
  push(item: Item): void;
}

export function isMove(action: Action): action is Move {
  return action.kind === 'line' || action.kind === 'arc';
}

const PASSING_EVENTS: ReadonlySet<MachineEvent['kind']> = new Set([
  'mark',
  'table',
  'parameter',
  'message',
  'area',
  'write',
  'warning',
  'annotation',
]);

/** Whether the axes come to rest for an event, or it can pass between two moves at full speed. */
export function needsStandstill(event: MachineEvent): boolean {
  return !PASSING_EVENTS.has(event.kind);
}

/** Nothing is known of the moves beyond these. */
export function endsLookAhead({ kind }: Action): boolean {
  return kind === 'barrier' || kind === 'end';
}
