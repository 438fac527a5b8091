import type { Position } from '#core/geometry/axes';
import { beside, type Element, isPoint } from '#core/geometry/element';
import { placed, type Plane, project, samePlane, XY } from '#core/geometry/plane';
import { PROGRAM_ROUNDING } from '#core/geometry/tolerances';
import { distance, type Vector } from '#core/geometry/vector';
import type { GeneralParameters } from '#core/machine/parameters';
import { faultAt, type ProgramFault } from '#core/program/fault';
import {
  type ContourAction,
  endsLookAhead,
  isMove,
  type RadiusCompensation,
  type Restart,
  type Sink,
  type Step,
} from '../actions';
import { contourElementOf, line, type Move, moveAlong } from '../moves';
import { WaitingSteps } from '../waiting-steps';
import {
  at,
  bridge,
  type Joint,
  jointBetween,
  type Side,
  squareJoint,
  trimmedCrossing,
  turnBetween,
} from './joints';
import { type Leg, paceOf, shapeOf, tooNarrow, toolTooLargeFor } from './leg';
import { LoopRemover } from './loop-remover';
import { type CompensationStyle, styleOf } from './style';

/** Where the tool is, and where the program last sent it. They differ after G41 in MDI. */
export interface PathStart {
  readonly position: Position;
  readonly programmed: Position;
}

/** Shifts the path sideways by the tool's radius. Each move waits here until the next is known. */
export class Compensator implements Sink<ContourAction> {
  private readonly style: CompensationStyle;
  private readonly next: LoopRemover;
  private readonly waiting = new WaitingSteps<Step>();
  private setting: RadiusCompensation | null = null;
  private endsAtOnce = false;
  private plane: Plane = XY;
  private leg: Leg | undefined;
  /** The contour has begun, so an arc may follow even if look-ahead was cut. */
  private isEngaged: boolean;
  /** Where the tool's centre stands after all that has been passed on. */
  private tool: Position;
  /** Whether that is beside the programmed point. */
  private isDisplaced: boolean;

  constructor(parameters: GeneralParameters, start: PathStart, next: Sink<Step | Restart>) {
    this.style = styleOf(parameters);
    this.next = new LoopRemover(next);
    this.tool = start.position;
    this.isDisplaced = this.isEngaged = start.position !== start.programmed;
  }

  push(action: ContourAction): void {
    if (isMove(action)) {
      if (this.setting) this.follow(action, this.setting);
      else if (this.leg || this.isDisplaced) this.leave(action);
      else this.pass(action);
    } else if (action.kind === 'compensation') {
      this.setting = action.setting;
      this.endsAtOnce = action.endsAtOnce ?? false;
      this.isEngaged &&= action.setting !== null;
    } else if (action.kind === 'restart') {
      this.tool = action.programPosition;
      this.next.push(action);
    } else {
      if (endsLookAhead(action)) this.flush();
      this.passOrWait(action);
    }
  }

  /** Ends the waiting move square to its own path, as nothing further is known. */
  flush(): void {
    const { leg } = this;
    if (leg) {
      const { element, offset } = leg;
      const end = isPoint(element) ? element.end : beside(element, element.end, offset);
      this.finish(leg, at(end), leg.move);
    }
    this.next.flush();
  }

  private follow(move: Move, setting: RadiusCompensation): void {
    const { offset, plane } = setting;
    if (this.leg && !samePlane(plane, this.plane)) {
      this.flush();
      this.isEngaged = false;
    }
    this.plane = plane;
    const element = contourElementOf(move, plane);
    if (isPoint(element) && (this.isEngaged || !this.style.switchesOnAnyMove)) {
      this.passOrWait(move);
      return;
    }
    const side = { element, offset };
    const tooLarge = toolTooLargeFor(move, side);
    if (tooLarge && setting.loopSearch === 0) throw tooLarge;

    // A contour that was only interrupted goes on to its next true corner.
    const isApproach = !this.leg && !this.isEngaged;
    if (this.leg) this.finish(this.leg, this.jointTo(this.leg, side, move), move);
    else if (move.kind === 'arc') this.resumeOnArc(move, side);
    else if (this.isEngaged) this.warnIfOffPath(move, side);
    this.leg = { element, offset, move, setting, isApproach };
    this.isEngaged = true;
  }

  /** The first move after compensation was switched off takes the tool back onto the path. */
  private leave(move: Move): void {
    const { leg } = this;
    const element = contourElementOf(move, this.plane);
    if (isPoint(element) && !this.style.switchesOnAnyMove && !this.endsAtOnce) {
      this.passOrWait(move);
      return;
    }
    if (leg && move.kind === 'line' && this.goesRound(leg, element)) {
      this.finish(leg, this.jointTo(leg, { element, offset: leg.offset }, move), move);
    }
    this.flush();
    if (move.kind === 'line') this.pass(line(this.tool, move.to, move.pace, move.source));
    else if (distance(this.toolPoint, element.start) < PROGRAM_ROUNDING) this.pass(move);
    else throw faultAt(move.source, 'compensation-ends-on-arc');
    this.isDisplaced = false;
  }

  private jointTo(leg: Leg, side: Side, move: Move): Joint {
    if (leg.isApproach && !this.goesRound(leg, side.element)) {
      return at(beside(side.element, side.element.start, side.offset));
    }
    const joint = jointBetween(leg, side, this.style.corner);
    const isInside = turnBetween(leg, side.element) * leg.offset > 0 && leg.offset === side.offset;
    if (joint && (leg.setting.loopSearch === 0 || !isInside || trimmedCrossing(leg, side)))
      return joint;
    const gouge = tooNarrow(leg.move.kind === 'arc' ? leg.move : move, side.offset);
    if (leg.setting.loopSearch === 0) throw gouge;
    // Left uncut, the corner makes a loop with the blocks round it, which is then taken out.
    return { ...squareJoint(leg, side), gouge };
  }

  /** On approach and departure the tool keeps its distance only round an outside corner. */
  private goesRound(leg: Leg, following: Element): boolean {
    if (!this.style.approachesRoundCorner || isPoint(leg.element) || isPoint(following))
      return false;
    return turnBetween(leg, following) * leg.offset < 0;
  }

  private finish(leg: Leg, joint: Joint, following: Move): void {
    this.leg = undefined;
    this.isDisplaced = true;
    const { element, gouge } = shapeOf(leg, this.toolPoint, joint.end);
    const travel = { ...leg.move, from: this.tool, pace: paceOf(leg, element) };
    this.passPiece(moveAlong(element, this.plane, travel), leg, gouge);
    if (!this.style.linksBelongToNext) this.passLinks(joint, leg.move, leg);
    for (const step of this.waiting.take()) this.passOrWait(step);
    if (this.style.linksBelongToNext) this.passLinks(joint, following, leg);
  }

  private resumeOnArc(move: Move, side: Side): void {
    if (!this.isEngaged) throw faultAt(move.source, 'compensation-starts-on-arc');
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

  private passLinks({ links, gouge }: Joint, { pace, source }: Move, leg?: Leg): void {
    for (const link of links) {
      if (isPoint(link)) continue;
      const travel = { from: this.tool, to: this.tool, pace, source };
      this.passPiece(moveAlong(link, this.plane, travel), leg, gouge);
    }
  }

  private passPiece(move: Move, leg: Leg | undefined, gouge: ProgramFault | undefined): void {
    if (!leg || leg.isApproach || leg.setting.loopSearch === 0) {
      if (gouge) throw gouge;
      this.pass(move);
      return;
    }
    this.tool = move.to;
    if (gouge) this.next.addGouge(move, leg, gouge);
    else this.next.addPiece(move, leg);
  }

  /** Deals with an event, or with a move that leaves the plane's axes where the tool has them. */
  private passOrWait(step: Step): void {
    if (this.leg) this.waiting.add(step, this.leg.move.source);
    else if (!isMove(step)) this.next.push(step);
    else
      this.pass(
        line(this.tool, placed(step.to, this.plane, this.toolPoint), step.pace, step.source),
      );
  }

  private pass(move: Move): void {
    this.tool = move.to;
    this.next.push(move);
  }

  private get toolPoint(): Vector {
    return project(this.tool, this.plane);
  }
}
