import { type Element, footOn, isPoint, splitAt } from './element';
import { carrierAt, intersections } from './intersections';
import { along, coincide, distance, minus, type Vector } from './vector';

/** The least distance between two elements. */
export function clearanceBetween(a: Element, b: Element): number {
  const crossings =
    isPoint(a) || isPoint(b) ? [] : intersections(carrierAt(a, a.start), carrierAt(b, b.start));
  if (crossings.some((point) => splitAt(a, point) && splitAt(b, point))) return 0;
  return Math.min(
    ...nearPoints(a, b).map((point) => distanceTo(b, point)),
    ...nearPoints(b, a).map((point) => distanceTo(a, point)),
  );
}

function distanceTo(element: Element, point: Vector): number {
  const toEnds = Math.min(distance(point, element.start), distance(point, element.end));
  if (isPoint(element) || (element.kind === 'curve' && coincide(point, element.center)))
    return toEnds;
  const foot = footOn(element, point);
  return splitAt(element, foot) ? distance(point, foot) : toEnds;
}

/** Where an element can be nearest to another: at its ends, or where it runs parallel to that. */
function nearPoints(element: Element, other: Element): Vector[] {
  const ends = [element.start, element.end];
  if (element.kind === 'straight' || isPoint(other)) return ends;
  const { center } = element;
  const towards = other.kind === 'curve' ? other.center : footOn(other, center);
  if (coincide(towards, center)) return ends;
  const facing = footOn(element, towards);
  const opposite = along(center, minus(facing, center), -1);
  return [...ends, ...[facing, opposite].filter((point) => splitAt(element, point))];
}
