import { type Axis, type Position, positionOf, withAxis, ZERO } from '#core/geometry/axes';
import { headingAt, isPoint } from '#core/geometry/element';
import type { Plane } from '#core/geometry/plane';
import { shortestTurn, toDegrees } from '#core/geometry/units';
import { angleOf } from '#core/geometry/vector';
import { isMove, type Restart, type Sink, type Step } from './actions';
import { elementOf, line, type Move } from './moves';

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

  private restart({ routing, machinePosition, programPosition }: Restart): void {
    const image = routing ? routed(routing, programPosition) : machinePosition;
    this.routing = routing;
    this.position = machinePosition;
    this.shift = positionOf((axis) => machinePosition[axis] - image[axis]);
  }

  private route(move: Move, routing: AxisRouting): void {
    const image = routed(routing, move.to);
    const to = positionOf((axis) => image[axis] + this.shift[axis]);
    const { tangential } = routing;
    if (tangential) to[tangential.axis] = this.turnFor(move, tangential);
    const from = this.position;
    this.position = to;
    this.next.push(
      move.kind === 'line'
        ? { ...move, from, to }
        : {
            ...move,
            from,
            to,
            radial: routed(routing, move.radial),
            tangent: routed(routing, move.tangent),
          },
    );
  }

  /** Turns the axis to the move's first heading, and gives its angle at the move's end. */
  private turnFor(move: Move, { axis, angle, plane }: Tangential): number {
    const element = elementOf(move, plane);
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
