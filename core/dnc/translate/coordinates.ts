import { AXES, type Axis, AXIS_NAMES, maskOfAxes, type Position, ZERO } from '#core/geometry/axes';
import { wrapDegrees } from '#core/geometry/units';
import type { Conditions } from '#core/machine/conditions';
import { kindOf, powerOnUnits } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import type { Aim } from '#core/path/annotations';
import type { Move, Source } from '#core/path/moves';
import type { Assumptions } from './assumptions';
import { decimal, inUnits } from './block-writer';
import { axesIn, type Placement } from './placement';

/** How one block gives its end point. */
export interface Target {
  readonly isIncremental: boolean;
  /** In the order of the axes. */
  readonly words: readonly (readonly [Axis, string])[];
}

export function onPart(
  { origin, lengthOffset }: Conditions,
  position: Position,
  axis: Axis,
): number {
  return position[axis] - origin[axis] - lengthOffset[axis];
}

/**
 * Turns machine positions back into a block's coordinates. An axis is written absolute only if it
 * has been placed on the part, so the blocks mean on any machine what the program meant.
 */
export class Coordinates {
  /** The tool length that the axes had taken up before this move. */
  private lengthOffset = ZERO;
  private readonly rollingAxes: number;

  constructor(
    private readonly parameters: MachineParameters,
    private readonly placement: Placement,
    private readonly assumptions: Assumptions,
  ) {
    this.rollingAxes = maskOfAxes(AXES.filter((axis) => kindOf(parameters, axis).rollsOver));
  }

  /** The axes that `aim` names are written even if they stay put, and the `wished` ones if possible. */
  onPart(move: Move, aim: Aim, wished: number): Target {
    const { conditions } = move.source;
    const { units, origin } = conditions;
    const before = this.lengthOffset;
    const start = (axis: Axis): number =>
      inUnits(move.from[axis] - origin[axis] - before[axis], axis, units);
    const end = (axis: Axis): number => inUnits(onPart(conditions, move.to, axis), axis, units);
    const moving = maskOfAxes(AXES.filter((axis) => start(axis) !== end(axis)));
    const named = aim.isIncremental ? 0 : aim.axes;
    const { placed } = this.placement;

    // The sign of an absolute angle gives only the way round, and not how many turns.
    const adrift = moving & ~named & (~placed | this.rollingAxes);
    const isIncremental = aim.isIncremental || (adrift !== 0 && (named & ~placed) === 0);
    const axes = moving | aim.axes | (isIncremental ? wished : wished & placed);
    if (!isIncremental) {
      this.assumeStart(adrift & ~placed, move.source, move.from);
      this.placement.place(axes);
    }
    this.pass(move);
    const word = (axis: Axis): string =>
      isIncremental
        ? AXIS_NAMES[axis] + decimal(end(axis) - start(axis))
        : this.absolute(axis, end(axis), move.to[axis] < move.from[axis]);
    return { isIncremental, words: axesIn(axes).map((axis) => [axis, word(axis)]) };
  }

  /** For G53, whose coordinates are in the machine's own units. */
  onMachine({ from, to }: Move, { axes, isIncremental }: Aim): Target {
    const units = powerOnUnits(this.parameters);
    if (!isIncremental) this.placement.lose(axes);
    const word = (axis: Axis): string =>
      isIncremental
        ? AXIS_NAMES[axis] + decimal(inUnits(to[axis] - from[axis], axis, units))
        : this.absolute(axis, inUnits(to[axis], axis, units), to[axis] < from[axis]);
    return { isIncremental, words: axesIn(axes).map((axis) => [axis, word(axis)]) };
  }

  /** For a move that is made without being written. */
  pass({ source }: Move): void {
    this.lengthOffset = source.conditions.lengthOffset;
  }

  /** Says where the axes are taken to stand, although the program has not sent them there. */
  assumeStart(axes: number, { conditions, line }: Source, position: Position): void {
    for (const axis of axesIn(axes)) {
      const value = inUnits(onPart(conditions, position, axis), axis, conditions.units);
      const name = AXIS_NAMES[axis];
      this.assumptions.add('start', name, { coordinate: name + decimal(value), line });
    }
  }

  absolute(axis: Axis, value: number, isBackwards = false): string {
    const { rollsOver, positionsOnly } = kindOf(this.parameters, axis);
    if (!rollsOver) return AXIS_NAMES[axis] + decimal(value);
    return `${AXIS_NAMES[axis]}${isBackwards && !positionsOnly ? '-' : ''}${decimal(wrapDegrees(value))}`;
  }
}
