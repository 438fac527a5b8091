import { type Element, headingAt, isPoint, splitAt, straight } from '#core/geometry/element';
import { carrierAt, intersections } from '#core/geometry/intersections';
import type { Plane } from '#core/geometry/plane';
import { SAME_ANGLE } from '#core/geometry/tolerances';
import { coincide, cross, type Vector } from '#core/geometry/vector';
import type { ProgramFault } from '#core/program/fault';
import { isMove, type Restart, type Sink, type Step } from '../actions';
import { elementOf, type Move, moveAlong, type Source } from '../moves';
import type { Leg } from './leg';
import { PassedOver } from './passed-over';

interface Entry {
  readonly step: Step;
  /** Present on a piece of the compensated contour: the move that it belongs to. */
  readonly leg?: Leg;
  /** Present on a sound piece. */
  readonly element?: Element;
  /** Present on the pieces of the contour's first block: what that block programmed. */
  readonly opening?: Element;
  /** Present on a piece that cuts into the part: what to report if no loop takes it away. */
  readonly gouge?: ProgramFault;
}

/** Holds the last few blocks of a compensated contour, and cuts out the loops that they form. */
export class LoopRemover implements Sink<Step | Restart> {
  private readonly next: Sink<Step | Restart>;
  private readonly passedOver = new PassedOver();
  private window: Entry[] = [];
  private firstLeg: Leg | undefined;
  /** The one that has brought the contour back to its start. */
  private closingLeg: Leg | undefined;

  constructor(next: Sink<Step | Restart>) {
    this.next = next;
  }

  /** Takes anything that is not a piece of the contour. */
  push(step: Step | Restart): void {
    if (step.kind === 'restart' || this.window.length === 0) this.next.push(step);
    else this.window.push({ step });
  }

  addGouge(move: Move, leg: Leg, gouge: ProgramFault): void {
    this.enter(leg);
    this.window.push({ step: move, leg, gouge });
    this.release(leg.setting.loopSearch);
  }

  addPiece(move: Move, leg: Leg): void {
    const { plane, loopSearch } = leg.setting;
    this.enter(leg);
    const opening = leg === this.firstLeg ? leg.element : undefined;
    const element = elementOf(move, plane);
    if (isPoint(element)) {
      this.push(move);
      return;
    }
    const rest = this.cutLoop(element, leg) ?? element;
    const step = rest === element ? move : moveAlong(rest, plane, move);
    this.window.push({ step, leg, opening, element: isPoint(rest) ? undefined : rest });
    this.release(loopSearch);
  }

  flush(): void {
    this.firstLeg = this.closingLeg = undefined;
    this.release(0);
    this.passedOver.clear();
  }

  /** What follows a closed contour is another pass, and makes no loop with the one before. */
  private enter(leg: Leg): void {
    if (this.closingLeg && leg !== this.closingLeg) this.flush();
    this.firstLeg ??= leg;
    if (this.window.some((entry) => closes(leg.element, entry))) this.closingLeg = leg;
  }

  /** Cuts at the earliest piece that the new one crosses, and gives the rest of the new one. */
  private cutLoop(
    element: Element,
    { setting, move, element: programmed }: Leg,
  ): Element | undefined {
    // The piece just before shares an end with the new one, which is no crossing.
    const last = this.window.findLastIndex((entry) => entry.element ?? entry.gouge);
    for (const [index, entry] of this.window.slice(0, Math.max(0, last)).entries()) {
      if (closes(programmed, entry)) continue;
      const cut = entry.element && crossing(entry.element, element, setting.offset);
      if (!cut || !isMove(entry.step)) continue;
      const skipped = this.window.slice(index + 1);
      for (const { leg } of [entry, ...skipped]) if (leg) this.passedOver.add(leg);
      this.window = [
        ...this.window.slice(0, index),
        {
          ...entry,
          step: moveAlong(cut.before, setting.plane, entry.step),
          element: isPoint(cut.before) ? undefined : cut.before,
        },
        ...skipped.map(({ step }) => ({ step: heldAt(cut.after.start, setting.plane, step) })),
      ];
      this.warnOfLost(skipped, [entry.step.source, move.source]);
      return cut.after;
    }
    return undefined;
  }

  private warnOfLost(skipped: readonly Entry[], kept: readonly Source[]): void {
    const lost = skipped.find(
      ({ step, element, gouge }) => (element ?? gouge) && !kept.includes(step.source),
    );
    if (!lost) return;
    const finding = { name: 'loop-left-out', place: lost.step.source } as const;
    const source = this.window.at(-1)?.step.source ?? lost.step.source;
    this.window.push({ step: { kind: 'warning', severity: 'warning', finding, source } });
  }

  /** Passes steps on until no more than this many blocks are held. */
  private release(blocks: number): void {
    const sources = this.window.filter(({ step }) => isMove(step)).map(({ step }) => step.source);
    const oldestKept = blocks > 0 ? [...new Set(sources)].slice(-blocks)[0] : undefined;
    for (
      let entry = this.window[0];
      entry && entry.step.source !== oldestKept;
      entry = this.window[0]
    ) {
      if (entry.gouge) throw entry.gouge;
      if (entry.element && entry.leg) this.passedOver.check(entry.element, entry.leg.offset);
      this.window.shift();
      this.next.push(entry.step);
    }
  }
}

/** A loop closes where the path comes back across itself turning to the tool's side, as in a corner. */
function crossing(
  earlier: Element,
  later: Element,
  offset: number,
): { readonly before: Element; readonly after: Element } | undefined {
  for (const point of intersections(
    carrierAt(earlier, earlier.end),
    carrierAt(later, later.start),
  )) {
    const before = splitAt(earlier, point)?.[0];
    const after = splitAt(later, point)?.[1];
    const turn = cross(headingAt(earlier, point), headingAt(later, point)) * Math.sign(offset);
    if (before && after && turn > SAME_ANGLE) return { before, after };
  }
  return undefined;
}

/** A contour that comes back to its own start is closed, not looped. */
function closes(programmed: Element, { opening }: Entry): boolean {
  if (!opening || opening === programmed) return false;
  return !coincide(opening.end, programmed.start) && meet(opening, programmed);
}

function meet(a: Element, b: Element): boolean {
  const points = intersections(carrierAt(a, a.start), carrierAt(b, b.end));
  return coincide(a.start, b.end) || points.some((point) => splitAt(a, point) && splitAt(b, point));
}

/** A block that is left out still moves the axes outside the plane, and does all else that it does. */
function heldAt(point: Vector, plane: Plane, step: Step): Step {
  return isMove(step) ? moveAlong(straight(point, point), plane, step) : step;
}
