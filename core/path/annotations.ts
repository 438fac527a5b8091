import type { Axis } from '#core/geometry/axes';
import type { Pace } from './moves';

/** How a block gave the target of the moves that follow. Sets of axes have a bit for each. */
export interface Aim {
  readonly kind: 'aim';
  readonly axes: number;
  readonly isIncremental: boolean;
  readonly inMachineCoordinates: boolean;
}

/** The thread that the moves of this block cut. Lengths are mm, and the angle is in degrees. */
export interface ThreadCut {
  readonly kind: 'thread';
  readonly pitch: number;
  readonly growth: number;
  readonly entryAngle: number | undefined;
}

/** A rigid tap may have the spindle oriented first. The order is that of the 8055's R. */
export const TAP_HOLDERS = ['floating', 'rigidOriented', 'rigid'] as const;

/** All up to the next `tapped` is one tapped hole. */
export interface Tapping {
  readonly kind: 'tapping';
  readonly pace: Pace;
  readonly holder: (typeof TAP_HOLDERS)[number];
  readonly dwell: number;
  readonly returnFactor: number;
  /** Either is Infinity when there is none. */
  readonly peckDepth: number;
  readonly backOff: number;
}

/**
 * What a program meant, beyond where the axes went. A path in machine coordinates holds only for
 * our tables and our starting point; with these it can be written out to hold for any. A dialect
 * emits them only when asked to.
 */
export type Annotation =
  | Aim
  | ThreadCut
  | Tapping
  | { readonly kind: 'tapped' }
  /** What follows was worked out from where these axes stand on the part. */
  | { readonly kind: 'relies'; readonly axes: number }
  /** The conditions name the rows. An added offset leaves the other as it was. */
  | { readonly kind: 'zeroOffset'; readonly isAdded: boolean }
  | { readonly kind: 'preset'; readonly axes: readonly Axis[] }
  /** The block's moves are a reference search. With no axes it is the builder's own. */
  | { readonly kind: 'homing'; readonly axes: readonly Axis[] }
  | { readonly kind: 'tool'; readonly tool?: number; readonly offset?: number }
  | { readonly kind: 'length'; readonly isCompensated: boolean }
  /** The path was worked out for this radius. It is unknown if the table lacks the offset. */
  | { readonly kind: 'radius'; readonly offset: number; readonly radius: number | undefined }
  /** An M code that no other event stands for. */
  | { readonly kind: 'auxiliary'; readonly code: number }
  /** A setting that only the dialect's own control has. A later one of its topic replaces it. */
  | { readonly kind: 'native'; readonly topic: string; readonly block: string }
  /** A value that was read from the control, and may be different on another. */
  | { readonly kind: 'premise'; readonly name: string; readonly value: number }
  /** What happens next cannot be known beforehand. */
  | {
      readonly kind: 'dependence';
      readonly on: 'plc' | 'contact' | 'operator' | 'clock';
      readonly name: string;
    };
