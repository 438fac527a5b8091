import { AXIS, type Axis, copyPosition, type Position } from './axes';
import type { Vector } from './vector';

/** A working plane. Turning from its abscissa towards its ordinate is anticlockwise. */
export interface Plane {
  readonly abscissa: Axis;
  readonly ordinate: Axis;
}

export const XY: Plane = { abscissa: AXIS.X, ordinate: AXIS.Y };
export const ZX: Plane = { abscissa: AXIS.Z, ordinate: AXIS.X };
export const YZ: Plane = { abscissa: AXIS.Y, ordinate: AXIS.Z };

export function inPlane(plane: Plane, axis: Axis): boolean {
  return axis === plane.abscissa || axis === plane.ordinate;
}

export function samePlane(a: Plane, b: Plane): boolean {
  return a.abscissa === b.abscissa && a.ordinate === b.ordinate;
}

export function project(position: Position, plane: Plane): Vector {
  return { x: position[plane.abscissa], y: position[plane.ordinate] };
}

/** The position with its two plane axes replaced by `point`. */
export function placed(position: Position, plane: Plane, point: Vector): Position {
  const result = copyPosition(position);
  result[plane.abscissa] = point.x;
  result[plane.ordinate] = point.y;
  return result;
}
