import { clearanceBetween } from '#core/geometry/clearance';
import type { Element } from '#core/geometry/element';
import { PROGRAM_ROUNDING } from '#core/geometry/tolerances';
import { distance } from '#core/geometry/vector';
import { type Leg, tooNarrow } from './leg';

/** Twice the longest search for loops. */
const MOST_KEPT = 100;

/** The parts of a contour that were left out with a loop. The metal is still there. */
export class PassedOver {
  private readonly legs = new Set<Leg>();

  add(leg: Leg): void {
    this.legs.add(leg);
    const [oldest] = this.legs;
    if (oldest && this.legs.size > MOST_KEPT) this.legs.delete(oldest);
  }

  clear(): void {
    this.legs.clear();
  }

  /** Refuses a piece of the tool's path that cuts into one of them. */
  check(path: Element, offset: number): void {
    for (const { element, move, offset: own } of this.legs) {
      const slack = PROGRAM_ROUNDING + ovality(path) + ovality(element);
      if (own === offset && clearanceBetween(path, element) < Math.abs(offset) - slack) {
        throw tooNarrow(move, offset);
      }
    }
  }
}

function ovality(element: Element): number {
  if (element.kind === 'straight') return 0;
  return Math.abs(distance(element.start, element.center) - distance(element.end, element.center));
}
