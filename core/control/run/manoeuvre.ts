import { type Axis, AXES, type Position, withAxis } from '#core/geometry/axes';
import type { Conditions } from '#core/machine/conditions';
import type { EventDetail, Step } from '#core/path/actions';
import { TravelLimits } from '#core/path/limits';
import { line, type Pace, type Source } from '#core/path/moves';
import { ProgramText } from '#core/program/program-text';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { StepSource } from './step-queue';

const RAPID: Pace = {
  kind: 'rapid',
  override: 0,
  feed: Infinity,
  cornerTolerance: 0,
  sharpTurn: Math.PI,
  accelerationShare: 1,
};

const NO_PROGRAM = new ProgramText('', '');

/** Steps that the control makes up itself. Each move is checked against the limits as it is added. */
export class Manoeuvre implements StepSource {
  readonly isWaiting = false;
  readonly fault = undefined;
  position: Position;
  conditions: Conditions;
  private readonly steps: Step[] = [];
  private readonly limits: TravelLimits;

  constructor(machine: SimulatedMachine) {
    this.position = machine.position;
    this.conditions = machine.conditions;
    this.limits = new TravelLimits(machine.setup.parameters, this.steps);
  }

  next(): Step | undefined {
    return this.steps.shift();
  }

  adopt(conditions: Conditions): void {
    this.conditions = conditions;
    this.signal({ kind: 'settle' });
  }

  signal(detail: EventDetail): void {
    this.steps.push({ ...detail, source: this.source });
  }

  go(to: Position, pace: Partial<Pace> = {}): void {
    if (AXES.every((axis) => to[axis] === this.position[axis])) return;
    this.limits.push(line(this.position, to, { ...RAPID, ...pace }, this.source));
    this.position = to;
  }

  goAlong(axis: Axis, coordinate: number, pace?: Partial<Pace>): void {
    this.go(withAxis(this.position, axis, coordinate), pace);
  }

  private get source(): Source {
    const { conditions, position: target } = this;
    return {
      program: NO_PROGRAM,
      line: 0,
      column: 0,
      label: null,
      block: 0,
      call: null,
      cycle: null,
      conditions,
      target,
    };
  }
}
