import { type Camera, Line3, Vector3 } from 'three';
import type { Toolpath } from '#core/simulation/toolpath';

/** How far from a move, in CSS pixels, a click may be. */
const REACH = 10;

/** Both in CSS pixels, from the canvas's top left corner. */
interface Click {
  readonly at: { readonly x: number; readonly y: number };
  readonly canvas: { readonly width: number; readonly height: number };
}

/** The program line of the move drawn nearest to a click. Of moves that overlap, the first wins. */
export function lineAt(
  { points, lines }: Pick<Toolpath, 'points' | 'lines'>,
  camera: Camera,
  { at, canvas }: Click,
): number | undefined {
  const click = new Vector3(at.x, at.y, 0);
  const segment = new Line3();
  const nearest = new Vector3();
  let best: { line: number | undefined; distance: number } = { line: undefined, distance: REACH };
  lines.forEach((line, index) => {
    const { start, end } = segment;
    start.copy(end);
    end.fromArray(points, 3 * index).project(camera);
    end.set(((1 + end.x) * canvas.width) / 2, ((1 - end.y) * canvas.height) / 2, 0);
    if (index === 0) return;
    const distance = segment.closestPointToPoint(click, true, nearest).distanceTo(click);
    if (distance < best.distance - 1e-3) best = { line, distance };
  });
  return best.line;
}

/** Where the tool's tip is when a line has run for the first time, or would be if it makes no move. */
export function tipAfter(
  { points, lines }: Pick<Toolpath, 'points' | 'lines'>,
  line: number,
): [number, number, number] {
  let index = lines.indexOf(line);
  if (index < 0)
    index = Math.max(
      0,
      lines.findLastIndex((other) => other < line),
    );
  else while (lines[index + 1] === line) index++;
  return new Vector3().fromArray(points.length > 0 ? points : [0, 0, 0], 3 * index).toArray();
}
