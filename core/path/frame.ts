import { type Axis, type Position, positionOf } from '#core/geometry/axes';
import type { Plane } from '#core/geometry/plane';
import { minus, plus, rotated, type Vector } from '#core/geometry/vector';

/** A turn of the program's coordinates within the working plane. */
export interface Rotation {
  /** Radians, anticlockwise. */
  readonly angle: number;
  /** Measured from the part zero, already mirrored and scaled. */
  readonly center: Vector;
}

/** How a program's coordinates lie in the machine: mirrored and scaled, then rotated, then shifted. */
export interface Frame {
  readonly plane: Plane;
  /** The part zero, and the tool length that each axis has taken up. */
  readonly origin: Position;
  readonly lengthOffset: Position;
  /** The scale on each axis, negative where it is mirrored. */
  readonly factors: Position;
  readonly rotation: Rotation | null;
}

export const UNSCALED: Position = positionOf(() => 1);

/** For an axis that no rotation affects. */
export function coordinateInFrame(frame: Frame, axis: Axis, machineCoordinate: number): number {
  return (machineCoordinate - zeroOn(frame, axis)) / frame.factors[axis];
}

/** A displacement in the plane, as the machine makes it. */
export function vectorToMachine({ plane, factors, rotation }: Frame, vector: Vector): Vector {
  const scaled = { x: vector.x * factors[plane.abscissa], y: vector.y * factors[plane.ordinate] };
  return rotation ? rotated(scaled, rotation.angle) : scaled;
}

export function vectorInFrame({ plane, factors, rotation }: Frame, vector: Vector): Vector {
  const { x, y } = rotation ? rotated(vector, -rotation.angle) : vector;
  return { x: x / factors[plane.abscissa], y: y / factors[plane.ordinate] };
}

export function pointToMachine(frame: Frame, point: Vector): Vector {
  return plus(zeroInPlane(frame), vectorToMachine(frame, point));
}

export function pointInFrame(frame: Frame, point: Vector): Vector {
  return vectorInFrame(frame, minus(point, zeroInPlane(frame)));
}

/** -1 when the plane is seen in a mirror, which swaps clockwise for anticlockwise and left for right. */
export function handednessOf({ plane, factors }: Frame): 1 | -1 {
  return factors[plane.abscissa] * factors[plane.ordinate] < 0 ? -1 : 1;
}

/** How much the frame enlarges a length in the plane. */
export function scaleOf({ plane, factors }: Frame): number {
  return Math.abs(factors[plane.abscissa]);
}

function zeroOn({ origin, lengthOffset }: Frame, axis: Axis): number {
  return origin[axis] + lengthOffset[axis];
}

/** Where the program's own zero comes to lie, once it has been turned about the centre. */
function zeroInPlane(frame: Frame): Vector {
  const { plane, rotation } = frame;
  const zero = { x: zeroOn(frame, plane.abscissa), y: zeroOn(frame, plane.ordinate) };
  if (!rotation) return zero;
  return plus(zero, minus(rotation.center, rotated(rotation.center, rotation.angle)));
}
