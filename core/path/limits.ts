import { type Axis, AXIS_NAMES, isRotary } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { quoteLength } from '#core/geometry/units';
import { axesOf, axisParameters, type Travel, travelOf } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { NO_ZONES } from '#core/machine/zones';
import { faultAt } from '#core/program/fault';
import { isMove, type Sink, type Step } from './actions';
import { extentOn } from './extent';
import type { Move } from './moves';
import { checkZones } from './zone-check';

interface LimitedAxis extends Travel {
  readonly axis: Axis;
}

/** Refuses a move that would pass a software limit, or break into or out of a zone, anywhere along its length. */
export class TravelLimits implements Sink<Step> {
  private readonly limited: readonly LimitedAxis[];
  private readonly next: Sink<Step>;

  constructor(parameters: MachineParameters, next: Sink<Step>) {
    this.limited = axesOf(parameters)
      .map((axis) => ({ axis, ...travelOf(axisParameters(parameters, axis)) }))
      .filter(({ least }) => Number.isFinite(least));
    this.next = next;
  }

  push(step: Step): void {
    if (isMove(step)) {
      for (const limits of this.limited) check(step, limits);
      if (step.source.conditions.zones !== NO_ZONES) checkZones(step);
    }
    this.next.push(step);
  }
}

function check(move: Move, limits: LimitedAxis): void {
  const { axis } = limits;
  const start = move.from[axis];
  const extent = move.kind === 'arc' ? extentOn(move, axis) : undefined;
  const least = extent?.least ?? move.to[axis];
  const most = extent?.most ?? move.to[axis];
  // An axis that stands beyond a limit, as after the limit was changed, may still come back.
  if (most > Math.max(limits.most, start) + SAME_LENGTH) refuse(move, axis, most, limits.most);
  if (least < Math.min(limits.least, start) - SAME_LENGTH) refuse(move, axis, least, limits.least);
}

function refuse({ source }: Move, axis: Axis, reached: number, limit: number): never {
  const quote = (value: number): string =>
    isRotary(axis) ? `${Number(value.toFixed(4))}°` : quoteLength(value, source.conditions.units);
  throw faultAt(source, 'beyond-limit', {
    axis: AXIS_NAMES[axis],
    reached: quote(reached),
    limit: quote(limit),
  });
}
