import { type Axis, type Position, positionOf, withAxis, ZERO } from '#core/geometry/axes';
import { headingAt, isPoint } from '#core/geometry/element';
import type { Plane } from '#core/geometry/plane';
import { shortestTurn, toDegrees } from '#core/geometry/units';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { angleOf } from '#core/geometry/vector';
import { isMove, type Restart, type Sink, type Step } from './actions';
import { contourElementOf, lengthOf, line, type Move } from './moves';

/** A rotary axis that keeps its angle to the path, as a knife must. */
export interface Tangential {
  readonly axis: Axis;
  /** The axis's reading when the path runs along the abscissa, in degrees. */
  readonly angle: number;
  readonly plane: Plane;
}

/** Which of the program's axes drives each of the machine's, and by what factor. */
export interface AxisRouting {
  readonly drivers: readonly Axis[];
  readonly factors: Position;
  readonly tangential: Tangential | null;
}

/** Turns below this, in degrees, are made along with the move instead of before it. */
const NEGLIGIBLE_TURN = 0.01;

/** The machine's movement for a movement of the program's axes. */
export function routed({ drivers, factors }: AxisRouting, movement: Position): Position {
  return positionOf((axis) => factors[axis] * movement[drivers[axis] ?? axis]);
}

/** A scale applies to the part, and leaves the tool as long as it is. */
function imageOf(routing: AxisRouting, position: Position, lengthOffset: Position): Position {
  const tip = routed(
    routing,
    positionOf((axis) => position[axis] - lengthOffset[axis]),
  );
  return positionOf((axis) => tip[axis] + lengthOffset[routing.drivers[axis] ?? axis]);
}

/** F holds for the programmed path. Axes that are scaled, or led along, keep time with that. */
function inTimeWith(programmed: Move, move: Move): Move {
  const { pace } = move;
  const [planned, actual] = [lengthOf(programmed), lengthOf(move)];
  if (pace.kind === 'rapid' || Math.min(planned, actual) < SAME_LENGTH) return move;
  return { ...move, pace: { ...pace, feed: (pace.feed * actual) / planned } };
}

/** Swaps, couples and scales axes after the path has been worked out, and turns a tangential one. */
export class AxisRouter implements Sink<Step | Restart> {
  private readonly next: Sink<Step>;
  private routing: AxisRouting | null = null;
  private position: Position = ZERO;
  /** What is added to a routed position, so that the axes go on from where they stood. */
  private shift: Position = ZERO;

  constructor(next: Sink<Step>) {
    this.next = next;
  }

  push(step: Step | Restart): void {
    if (step.kind === 'restart') this.restart(step);
    else if (this.routing && isMove(step)) this.route(step, this.routing);
    else this.next.push(step);
  }

  private restart({ routing, machinePosition, programPosition, lengthOffset }: Restart): void {
    const image = routing ? imageOf(routing, programPosition, lengthOffset) : machinePosition;
    this.routing = routing;
    this.position = machinePosition;
    this.shift = positionOf((axis) => machinePosition[axis] - image[axis]);
  }

  private route(move: Move, routing: AxisRouting): void {
    const image = imageOf(routing, move.to, move.source.conditions.lengthOffset);
    const to = positionOf((axis) => image[axis] + this.shift[axis]);
    const { tangential } = routing;
    if (tangential) to[tangential.axis] = this.turnFor(move, tangential);
    const from = this.position;
    this.position = to;
    const made: Move =
      move.kind === 'line'
        ? { ...move, from, to }
        : {
            ...move,
            from,
            to,
            radial: routed(routing, move.radial),
            tangent: routed(routing, move.tangent),
          };
    this.next.push(inTimeWith(move, made));
  }

  /** Turns the axis to the move's first heading, and gives its angle at the move's end. */
  private turnFor(move: Move, { axis, angle, plane }: Tangential): number {
    const element = contourElementOf(move, plane);
    const present = this.position[axis];
    if (isPoint(element)) return present;
    const heading = toDegrees(angleOf(headingAt(element, element.start)));
    const turn = shortestTurn(present, heading + angle);
    if (Math.abs(turn) > NEGLIGIBLE_TURN) {
      const to = withAxis(this.position, axis, present + turn);
      const pace = { ...move.pace, kind: 'perMinute', feed: Infinity } as const;
      this.next.push(line(this.position, to, pace, move.source));
      this.position = to;
    }
    return present + turn + (element.kind === 'curve' ? toDegrees(element.sweep) : 0);
  }
}
