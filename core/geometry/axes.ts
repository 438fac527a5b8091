export const AXIS_NAMES = ['X', 'Y', 'Z', 'U', 'V', 'W', 'A', 'B', 'C'] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

/** An index into a `Position`. */
export const AXES = [0, 1, 2, 3, 4, 5, 6, 7, 8] as const;
export type Axis = (typeof AXES)[number];

export const AXIS = { X: 0, Y: 1, Z: 2, U: 3, V: 4, W: 5, A: 6, B: 7, C: 8 } as const;

// prettier-ignore
export type MutablePosition = [number, number, number, number, number, number, number, number, number];

/** One value for each axis: millimetres, or degrees on A, B and C. */
export type Position = Readonly<MutablePosition>;

export function isRotary(axis: Axis): boolean {
  return axis >= AXIS.A;
}

export function positionOf(valueOn: (axis: Axis) => number): MutablePosition {
  return AXES.map(valueOn) as MutablePosition;
}

export function copyPosition(p: Position): MutablePosition {
  // A literal is several times faster than a spread, and this runs for every block.
  return [p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]];
}

export function withAxis(position: Position, axis: Axis, value: number): Position {
  const result = copyPosition(position);
  result[axis] = value;
  return result;
}

export const ZERO: Position = positionOf(() => 0);

export type Point3 = readonly [number, number, number];

export interface Box {
  readonly min: Point3;
  readonly max: Point3;
}

/** One bit for each axis. */
export function maskOfAxes(axes: readonly Axis[]): number {
  return axes.reduce<number>((mask, axis) => mask | (1 << axis), 0);
}
