import { beside, type Element, headingAt } from './element';
import { SAME_ANGLE, SAME_LENGTH } from './tolerances';
import { along, cross, distance, dot, leftOf, minus, unit, type Vector } from './vector';

/** The endless line or whole circle on which an element lies. */
export type Carrier = Ray | Circle;

interface Ray {
  readonly point: Vector;
  readonly direction: Vector;
}

interface Circle {
  readonly center: Vector;
  readonly radius: number;
}

/** The carrier through one of the element's own points, which settles an arc's radius. */
export function carrierAt(element: Element, point: Vector): Carrier {
  return element.kind === 'straight'
    ? { point, direction: headingAt(element, point) }
    : { center: element.center, radius: distance(point, element.center) };
}

export function intersections(a: Carrier, b: Carrier): Vector[] {
  if ('direction' in a) return 'direction' in b ? ofLines(a, b) : ofLineAndCircle(a, b);
  return 'direction' in b ? ofLineAndCircle(b, a) : ofCircles(a, b);
}

/** At a cusp two crossings are equally near. Measuring from this far back, in mm, finds the true one. */
const CUSP_BIAS = 1e-3;

/** Where the paths beside two elements, drawn out if need be, cross nearest to their corner. */
export function crossingBeside(
  first: Element,
  firstOffset: number,
  second: Element,
  secondOffset: number,
): Vector | undefined {
  const corner = first.end;
  const candidates = intersections(
    carrierAt(first, beside(first, corner, firstOffset)),
    carrierAt(second, beside(second, second.start, secondOffset)),
  );
  return nearestTo(along(corner, headingAt(first, corner), -CUSP_BIAS), candidates);
}

export function nearestTo(point: Vector, candidates: readonly Vector[]): Vector | undefined {
  let nearest = candidates[0];
  for (const candidate of candidates) {
    if (nearest && distance(candidate, point) < distance(nearest, point)) nearest = candidate;
  }
  return nearest;
}

function ofLines(a: Ray, b: Ray): Vector[] {
  const sine = cross(a.direction, b.direction);
  if (Math.abs(sine) < SAME_ANGLE) return [];
  return [along(a.point, a.direction, cross(minus(b.point, a.point), b.direction) / sine)];
}

function ofLineAndCircle({ point, direction }: Ray, { center, radius }: Circle): Vector[] {
  const foot = along(point, direction, dot(minus(center, point), direction));
  const gap = distance(foot, center);
  if (gap > radius + SAME_LENGTH) return [];
  const halfChord = Math.sqrt(Math.max(0, radius * radius - gap * gap));
  return [along(foot, direction, -halfChord), along(foot, direction, halfChord)];
}

/** Two circles meet where their radical line, square to the line of centres, meets either. */
function ofCircles(a: Circle, b: Circle): Vector[] {
  const span = distance(a.center, b.center);
  if (span < SAME_LENGTH) return [];
  const axis = unit(minus(b.center, a.center));
  const reach = (span * span + a.radius * a.radius - b.radius * b.radius) / (2 * span);
  return ofLineAndCircle({ point: along(a.center, axis, reach), direction: leftOf(axis) }, a);
}
