import {
  along,
  angleBetween,
  coincide,
  distance,
  dot,
  leftOf,
  minus,
  times,
  unit,
  type Vector,
} from './vector';

/** A point this far, in mm, beyond an element's end still counts as on it. */
const TOUCH = 1e-5;

export interface Straight {
  readonly kind: 'straight';
  readonly start: Vector;
  readonly end: Vector;
}

/** A circular arc. Its two radii may differ a little, as a program's rounded numbers leave them. */
export interface Curve {
  readonly kind: 'curve';
  readonly start: Vector;
  readonly end: Vector;
  readonly center: Vector;
  /** Radians, anticlockwise when positive. A helix may sweep more than a turn. */
  readonly sweep: number;
}

/** A piece of a contour in a plane. */
export type Element = Straight | Curve;

export function straight(start: Vector, end: Vector): Straight {
  return { kind: 'straight', start, end };
}

export function curve(start: Vector, end: Vector, center: Vector, sweep: number): Curve {
  return { kind: 'curve', start, end, center, sweep };
}

/** The unit direction of travel at a point of the element. */
export function headingAt(element: Element, point: Vector): Vector {
  if (element.kind === 'straight') return unit(minus(element.end, element.start));
  return times(leftOf(unit(minus(point, element.center))), Math.sign(element.sweep));
}

/** One over the radius, positive for a left-hand bend. */
export function curvatureOf(element: Element): number {
  if (element.kind === 'straight') return 0;
  return Math.sign(element.sweep) / distance(element.start, element.center);
}

/** Within this of a half turn, the headings alone cannot tell left from right. */
const REVERSAL = Math.PI - 1e-6;

/**
 * The turn from one element to the next, positive to the left. Where the path doubles back, their
 * bends decide the side. If they run along each other, the sign of `otherwise` does.
 */
export function turnFrom(first: Element, second: Element, otherwise: number): number {
  const turn = angleBetween(headingAt(first, first.end), headingAt(second, second.start));
  if (Math.abs(turn) < REVERSAL) return turn;
  const bend = curvatureOf(first) + curvatureOf(second);
  return Math.PI * Math.sign(Math.abs(bend) > 1e-9 ? -bend : otherwise);
}

/** The point `offset` to the left of a point of the element. */
export function beside(element: Element, point: Vector, offset: number): Vector {
  return along(point, leftOf(headingAt(element, point)), offset);
}

/** The element that runs `offset` to the left of this one. */
export function parallelTo(element: Element, offset: number): Element {
  const start = beside(element, element.start, offset);
  const end = beside(element, element.end, offset);
  return element.kind === 'straight'
    ? straight(start, end)
    : curve(start, end, element.center, element.sweep);
}

/** The element cut back or drawn out to new ends, each less than half a turn from the old one. */
export function withEnds(element: Element, start: Vector, end: Vector): Element {
  if (element.kind === 'straight') return straight(start, end);
  const { center } = element;
  const turn = (from: Vector, to: Vector): number =>
    angleBetween(minus(from, center), minus(to, center));
  const sweep = element.sweep - turn(element.start, start) + turn(element.end, end);
  return curve(start, end, center, sweep);
}

/** The length left between new ends. It is negative when they have passed each other. */
export function lengthBetween(element: Element, start: Vector, end: Vector): number {
  const rest = withEnds(element, start, end);
  if (rest.kind === 'straight') return dot(minus(end, start), headingAt(element, start));
  return rest.sweep / curvatureOf(element);
}

export function isPoint(element: Element): boolean {
  return element.kind === 'straight' && coincide(element.start, element.end);
}

/** The point of the element's line or circle that is nearest to another. `own` settles an arc's radius. */
export function footOn(element: Element, point: Vector, own = element.start): Vector {
  if (element.kind === 'curve') {
    const { center } = element;
    return along(center, unit(minus(point, center)), distance(own, center));
  }
  const heading = headingAt(element, point);
  return along(element.start, heading, dot(minus(point, element.start), heading));
}

/**
 * The part of the element before, and the part after, a point on its line or circle. Undefined if
 * the point is beyond its ends.
 */
export function splitAt(element: Element, point: Vector): [Element, Element] | undefined {
  const { start, end } = element;
  if (element.kind === 'straight') {
    const shortest = Math.min(
      lengthBetween(element, start, point),
      lengthBetween(element, point, end),
    );
    return shortest < -TOUCH ? undefined : [straight(start, point), straight(point, end)];
  }
  const { center, sweep } = element;
  const slack = TOUCH / distance(start, center);
  const turn = Math.sign(sweep) * angleBetween(minus(start, center), minus(point, center));
  const reached = turn < -slack ? turn + 2 * Math.PI : turn;
  if (reached > Math.abs(sweep) + slack) return undefined;
  const part = (from: Vector, to: Vector, angle: number): Element =>
    angle < slack ? straight(from, to) : curve(from, to, center, Math.sign(sweep) * angle);
  return [part(start, point, reached), part(point, end, Math.abs(sweep) - reached)];
}
