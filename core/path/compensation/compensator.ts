import type { Position } from '#core/geometry/axes';
import {
  beside,
  curvatureOf,
  type Element,
  lengthBetween,
  parallelTo,
  straight,
  withEnds,
} from '#core/geometry/element';
import { placed, type Plane, project, samePlane, XY } from '#core/geometry/plane';
import { PROGRAM_ROUNDING, SAME_LENGTH } from '#core/geometry/tolerances';
import { quoteLength } from '#core/geometry/units';
import { coincide, distance, type Vector } from '#core/geometry/vector';
import type { GeneralParameters } from '#core/machine/parameters';
import { faultAt, type ProgramFault } from '#core/program/fault';
import { type Action, isMove, type RadiusCompensation, type Sink, type Step } from '../actions';
import { elementOf, line, type Move, moveAlong } from '../moves';
import { WaitingSteps } from '../waiting-steps';
import { at, bridge, type Joint, jointBetween, type Side, turnBetween } from './joints';
import { type CompensationStyle, styleOf } from './style';

/** A move whose end depends on the move after it. */
interface Leg extends Side {
  readonly move: Move;
  /** It leads onto the contour, straight from wherever the tool is. */
  readonly isApproach: boolean;
}

/** Shifts the path sideways by the tool's radius. Each move waits here until the next is known. */
export class Compensator implements Sink<Action> {
  private readonly style: CompensationStyle;
  private readonly next: Sink<Step>;
  private readonly waiting = new WaitingSteps<Step>();
  private setting: RadiusCompensation | null = null;
  private plane: Plane = XY;
  private leg: Leg | undefined;
  /** The contour has begun, so an arc may follow even if look-ahead was cut. */
  private engaged = false;
  /** Where the tool's centre stands after all that has been passed on. */
  private tool: Position;
  /** Whether that is beside the programmed point. */
  private displaced: boolean;

  constructor(parameters: GeneralParameters, start: Start, next: Sink<Step>) {
    this.style = styleOf(parameters);
    this.next = next;
    this.tool = start.position;
    this.displaced = this.engaged = start.position !== start.programmed;
  }

  push(action: Action): void {
    if (action.kind === 'compensation') {
      this.setting = action.setting;
      if (!this.setting) this.engaged = false;
      else if (!this.leg) this.plane = this.setting.plane;
    } else if (isMove(action)) {
      if (this.setting) this.follow(action, this.setting);
      else if (this.leg || this.displaced) this.leave(action);
      else this.pass(action);
    } else {
      if (action.kind === 'barrier' || action.kind === 'end') this.flush();
      this.passOrWait(action);
    }
  }

  /** Ends the waiting move square to its own path, as nothing further is known. */
  flush(): void {
    const { leg } = this;
    if (!leg) return;
    const { element, offset } = leg;
    const end = isPoint(element) ? element.end : beside(element, element.end, offset);
    this.finish(leg, at(end), leg.move);
  }

  private follow(move: Move, { offset, plane }: RadiusCompensation): void {
    if (!samePlane(plane, this.plane)) this.flush();
    this.plane = plane;
    const element = elementOf(move, plane);
    if (isPoint(element) && (this.engaged || !this.style.switchesOnAnyMove)) {
      this.passOrWait(move);
      return;
    }
    if (curvatureOf(element) * offset > 0) checkToolFits(move, element, offset);

    const side = { element, offset };
    const isApproach = !this.leg && move.kind === 'line';
    if (this.leg) this.finish(this.leg, this.jointTo(this.leg, side, move), move);
    else if (move.kind === 'arc') this.resumeOnArc(move, side);
    else if (this.engaged) this.warnIfOffPath(move, side);
    this.leg = { element, offset, move, isApproach };
    this.engaged = true;
  }

  /** The first move after compensation was switched off takes the tool back onto the path. */
  private leave(move: Move): void {
    const element = elementOf(move, this.plane);
    if (isPoint(element) && !this.style.switchesOnAnyMove) {
      this.passOrWait(move);
      return;
    }
    if (move.kind === 'arc') {
      this.flush();
      if (distance(this.toolPoint, project(move.from, this.plane)) > PROGRAM_ROUNDING) {
        throw faultAt(move.source, 'compensation-ends-on-arc');
      }
      this.pass(move);
    } else {
      const { leg } = this;
      if (leg && this.goesRound(leg, element)) {
        this.finish(leg, this.jointTo(leg, { element, offset: leg.offset }, move), move);
      }
      this.flush();
      this.pass(line(this.tool, move.to, move.pace, move.source));
    }
    this.displaced = false;
  }

  private jointTo(leg: Leg, side: Side, move: Move): Joint {
    if (leg.isApproach && !this.goesRound(leg, side.element)) {
      return at(beside(side.element, side.element.start, side.offset));
    }
    const joint = jointBetween(leg, side, this.style.corner);
    if (joint) return joint;
    throw tooNarrow(leg.move.kind === 'arc' ? leg.move : move, side.offset);
  }

  /** On approach and departure the tool keeps its distance only round an outside corner. */
  private goesRound(leg: Leg, following: Element): boolean {
    if (!this.style.approachesRoundCorner || isPoint(leg.element) || isPoint(following)) {
      return false;
    }
    return turnBetween(leg, following) * leg.offset < 0;
  }

  private finish(leg: Leg, joint: Joint, following: Move): void {
    this.leg = undefined;
    this.displaced = true;
    this.pass(moveAlong(this.shapeOf(leg, joint.end), this.plane, leg.move));
    if (!this.style.linksBelongToNext) this.passLinks(joint, leg.move);
    for (const step of this.waiting.take()) this.passOrWait(step);
    if (this.style.linksBelongToNext) this.passLinks(joint, following);
  }

  private shapeOf({ element, offset, move, isApproach }: Leg, end: Vector): Element {
    const start = this.toolPoint;
    // A tool that exactly fills an inside arc stays at its centre.
    if (isApproach || Math.abs(1 / curvatureOf(element) - offset) < PROGRAM_ROUNDING) {
      return straight(start, end);
    }
    const parallel = parallelTo(element, offset);
    const length = lengthBetween(parallel, start, end);
    if (length < -PROGRAM_ROUNDING) throw tooNarrow(move, offset);
    return length < SAME_LENGTH ? straight(start, end) : withEnds(parallel, start, end);
  }

  private resumeOnArc(move: Move, side: Side): void {
    if (!this.engaged) throw faultAt(move.source, 'compensation-starts-on-arc');
    this.warnIfOffPath(move, side);
    const start = beside(side.element, side.element.start, side.offset);
    this.passLinks(bridge(this.toolPoint, start), move);
  }

  private warnIfOffPath({ source }: Move, { element, offset }: Side): void {
    if (distance(this.toolPoint, beside(element, element.start, offset)) > PROGRAM_ROUNDING) {
      const finding = { name: 'compensation-interrupted' } as const;
      this.next.push({ kind: 'warning', severity: 'warning', finding, source });
    }
  }

  private passLinks({ links }: Joint, { pace, source }: Move): void {
    for (const link of links) {
      if (isPoint(link)) continue;
      this.pass(moveAlong(link, this.plane, { from: this.tool, to: this.tool, pace, source }));
    }
  }

  /** Deals with an event, or with a move that leaves the plane's axes where the tool has them. */
  private passOrWait(step: Step): void {
    if (this.leg) this.waiting.add(step, this.leg.move.source);
    else if (!isMove(step)) this.next.push(step);
    else {
      const to = placed(step.to, this.plane, this.toolPoint);
      this.pass(line(this.tool, to, step.pace, step.source));
    }
  }

  private pass(move: Move): void {
    this.tool = move.to;
    this.next.push(move);
  }

  private get toolPoint(): Vector {
    return project(this.tool, this.plane);
  }
}

/** Where the tool is, and where the program last sent it: they differ after G41 in MDI. */
interface Start {
  readonly position: Position;
  readonly programmed: Position;
}

function isPoint(element: Element): boolean {
  return element.kind === 'straight' && coincide(element.start, element.end);
}

function checkToolFits({ source }: Move, element: Element, offset: number): void {
  const radius = Math.abs(1 / curvatureOf(element));
  if (Math.abs(offset) <= radius + PROGRAM_ROUNDING) return;
  const { units } = source.conditions;
  throw faultAt(source, 'tool-larger-than-arc', {
    tool: quoteLength(Math.abs(offset), units),
    arc: quoteLength(radius, units),
  });
}

function tooNarrow({ kind, source }: Move, offset: number): ProgramFault {
  return faultAt(source, kind === 'arc' ? 'arc-too-short-for-tool' : 'line-too-short-for-tool', {
    tool: quoteLength(Math.abs(offset), source.conditions.units),
  });
}
