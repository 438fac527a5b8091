import { along, ORIGIN, rotatedAbout, times, type Vector } from '#core/geometry/vector';

// Points are measured from the first one, and come in the order of machining.

/** Evenly spaced points in one direction. */
export interface Row {
  readonly step: Vector;
  readonly count: number;
}

/** Row after row, each run the opposite way to the last. A single row is a line. */
export function* grid(first: Row, second: Row = { step: ORIGIN, count: 1 }): Generator<Vector> {
  for (let row = 0; row < second.count; row++) {
    for (let index = 0; index < first.count; index++) {
      const column = row % 2 === 0 ? index : first.count - 1 - index;
      yield along(times(second.step, row), first.step, column);
    }
  }
}

/** Once round the edge of a parallelogram, along the first row first. */
export function* frame(first: Row, second: Row): Generator<Vector> {
  const [columns, rows] = [first.count - 1, second.count - 1];
  if (columns === 0 || rows === 0) {
    yield* grid(first, second);
    return;
  }
  const at = (column: number, row: number): Vector =>
    along(times(second.step, row), first.step, column);
  for (let column = 0; column < columns; column++) yield at(column, 0);
  for (let row = 0; row < rows; row++) yield at(columns, row);
  for (let column = columns; column > 0; column--) yield at(column, rows);
  for (let row = rows; row > 0; row--) yield at(0, row);
}

/** `step` is in radians, anticlockwise when positive. */
export function* ring(center: Vector, step: number, count: number): Generator<Vector> {
  for (let index = 0; index < count; index++) yield rotatedAbout(ORIGIN, center, index * step);
}
