import { Box3, Vector3 } from 'three';
import { STROKE, type Toolpath } from '#core/simulation/toolpath';

/**
 * The area that the program asks for, else the box round its cuts, else that round all its moves.
 * Rapids from home would dwarf the part.
 */
export function extentOf({ points, strokes, area }: Toolpath): Box3 {
  if (area) return new Box3().setFromArray([...area.min, ...area.max]);
  const box = new Box3();
  const point = new Vector3();
  for (let index = 1; index < strokes.length; index++) {
    if (strokes[index] === STROKE.rapid) continue;
    box.expandByPoint(point.fromArray(points, 3 * index - 3));
    box.expandByPoint(point.fromArray(points, 3 * index));
  }
  return box.isEmpty() ? box.setFromArray(points) : box;
}
