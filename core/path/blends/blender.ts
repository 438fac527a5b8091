import { type Element, isPoint, straight } from '#core/geometry/element';
import { type Plane, samePlane } from '#core/geometry/plane';
import { quoteLength } from '#core/geometry/units';
import { type FaultName, faultAt } from '#core/program/fault';
import {
  type Action,
  type Blend,
  type ContourAction,
  endsLookAhead,
  isMove,
  type Sink,
} from '../actions';
import { contourElementOf, type Move, moveAlong } from '../moves';
import { WaitingSteps } from '../waiting-steps';
import { chamfer, type Eased, type Easing, entry, exit, rounding } from './shapes';

interface Style {
  readonly ease: Easing;
  readonly tooLarge: FaultName;
  /** Present where the move before the corner, or the one after it, must be straight. */
  readonly firstOnArc?: FaultName;
  readonly secondOnArc?: FaultName;
}

const STYLES: Readonly<Record<Blend['style'], Style>> = {
  rounding: { ease: rounding, tooLarge: 'rounding-too-large' },
  chamfer: {
    ease: chamfer,
    tooLarge: 'chamfer-too-large',
    firstOnArc: 'chamfer-on-arc',
    secondOnArc: 'chamfer-on-arc',
  },
  entry: { ease: entry, tooLarge: 'tangent-radius-too-large', firstOnArc: 'entry-on-arc' },
  exit: { ease: exit, tooLarge: 'tangent-radius-too-large', secondOnArc: 'exit-on-arc' },
};

interface Corner {
  readonly blend: Blend;
  readonly move: Move;
  readonly plane: Plane;
  /** What the blend before it has left of the move. */
  readonly element: Element;
}

/** Rounds and chamfers corners, and bends entries and exits. A move waits here for the next. */
export class Blender implements Sink<Action> {
  private readonly next: Sink<ContourAction>;
  private readonly waiting = new WaitingSteps<ContourAction>();
  /** For the corner at the end of the next move. */
  private asked: Blend | undefined;
  private corner: Corner | undefined;

  constructor(next: Sink<ContourAction>) {
    this.next = next;
  }

  push(action: Action): void {
    const { corner, asked } = this;
    if (action.kind === 'blend') this.asked = action;
    else if (isMove(action) && (asked ?? (corner && follows(action, corner)))) {
      this.take(action, asked);
    } else if (corner) {
      if (endsLookAhead(action)) this.flush();
      this.waiting.add(action, corner.move.source);
    } else this.next.push(action);
  }

  /** A corner cannot be eased with no move after it. */
  flush(): void {
    if (this.corner) throw faultAt(this.corner.move.source, 'blend-without-next-move');
  }

  private take(move: Move, blend: Blend | undefined): void {
    const { corner } = this;
    const { plane } = move.source.conditions;
    this.asked = this.corner = undefined;
    if (corner && !samePlane(plane, corner.plane))
      throw faultAt(move.source, 'plane-change-in-blend');
    const programmed = contourElementOf(move, plane);
    if (isPoint(programmed)) throw faultAt(move.source, 'blend-without-move');
    const element = corner ? this.turn(corner, programmed, move) : programmed;
    if (blend) this.corner = { blend, move, plane, element };
    else this.next.push(moveAlong(element, plane, move));
  }

  /** Passes on the corner and all that waited behind it, and gives what is left of the next move. */
  private turn(corner: Corner, following: Element, next: Move): Element {
    const { move, plane } = corner;
    const { first, link, second } = ease(corner, following, next);
    this.next.push(moveAlong(first, plane, move));
    if (link) {
      // The link touches the part, so it takes the contour's feed rather than an approach's rapid.
      const { pace } = move.pace.kind === 'rapid' ? next : move;
      this.next.push(moveAlong(link, plane, { ...move, from: move.to, pace }));
    }
    const standing = straight(second.start, second.start);
    for (const action of this.waiting.take()) {
      this.next.push(isMove(action) ? moveAlong(standing, plane, action) : action);
    }
    return second;
  }
}

/** A move along the other axes alone waits, and is made once the corner has been turned. */
function follows(move: Move, { plane }: Corner): boolean {
  return !samePlane(move.source.conditions.plane, plane) || !isPoint(contourElementOf(move, plane));
}

function ease({ blend, move, element }: Corner, following: Element, next: Move): Eased {
  const { ease, tooLarge, firstOnArc, secondOnArc } = STYLES[blend.style];
  if (firstOnArc && move.kind === 'arc') throw faultAt(move.source, firstOnArc);
  if (secondOnArc && next.kind === 'arc') throw faultAt(next.source, secondOnArc);
  const eased = isPoint(element) ? undefined : ease(element, following, blend.size);
  if (eased) return eased;
  throw faultAt(move.source, tooLarge, {
    size: quoteLength(blend.size, move.source.conditions.units),
  });
}
