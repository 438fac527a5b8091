import { AXES, type Axis } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { unitOn } from '#core/geometry/units';
import type { Vector } from '#core/geometry/vector';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { Block } from '../syntax/block';

/** What a block's I, J and K come to, in mm. */
export interface ArcWords {
  /** The centre, or the point passed through. */
  readonly point: Vector | undefined;
  /** The advance of an axis for each turn of a helix. */
  readonly pitch: { readonly axis: Axis; readonly size: number } | undefined;
}

/** I goes with X, U and A; J with Y, V and B; K with Z, W and C. */
export function centreLetter(axis: Axis): string {
  return 'IJK'.charAt(axis % 3);
}

/** The plane's axes have the first call on their letters. What is left over is a pitch. */
export function readArcWords(block: Block, { plane, units }: Modes, takesPoint: boolean): ArcWords {
  const unread = [block.words, block.secondWords].flatMap((words) =>
    ['I', 'J', 'K'].flatMap((letter) => {
      const value = words.get(letter);
      return value === undefined ? [] : { letter, value, column: words.column(letter) };
    }),
  );
  const take = (axis: Axis): number | undefined => {
    const index = unread.findIndex(({ letter }) => letter === centreLetter(axis));
    const [word] = index < 0 ? [] : unread.splice(index, 1);
    return word && word.value * unitOn(axis, units);
  };

  const isInOrder = plane.abscissa < plane.ordinate;
  const planeAxes = isInOrder ? [plane.abscissa, plane.ordinate] : [plane.ordinate, plane.abscissa];
  const values = takesPoint ? planeAxes.map(take) : [];
  const [x, y] = isInOrder ? values : values.reverse();
  const point = x === undefined && y === undefined ? undefined : { x: x ?? 0, y: y ?? 0 };

  const [spare] = unread;
  if (!spare) return { point, pitch: undefined };
  const linear = AXES.filter((axis) => block.hasAxis(axis) && !inPlane(plane, axis));
  const [axis] = linear;
  if (
    axis === undefined ||
    linear.length > 1 ||
    unread.length > 1 ||
    spare.letter !== centreLetter(axis)
  ) {
    throw fault('centre-word-without-use', { letter: spare.letter }, spare.column);
  }
  if (spare.value <= 0) throw fault('bad-helix-pitch', { letter: spare.letter }, spare.column);
  return { point, pitch: { axis, size: spare.value * unitOn(axis, units) } };
}
