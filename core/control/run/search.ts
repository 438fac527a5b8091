import { secondsFor } from '#core/motion/planner';
import { isMove, type Step } from '#core/path/actions';
import { positionAt } from '#core/path/moves';
import { type Handover, MOST_STEPS_PER_CALL } from './execution';
import type { ProgramRun } from './program-run';
import { type Arrival, Tracker, type Waypoint } from './tracker';

/** How far into a part of a run the machine had got. */
export interface Headway {
  readonly steps: number;
  readonly arcs: number;
  readonly kind: Step['kind'];
  readonly fraction: number;
}

export type Goal =
  /** The end of a block's own move. Any cycle or call that goes with it is still to come. */
  | { readonly kind: 'block'; readonly arrival: Arrival }
  /** The beginning of a part, or with `headway` the same place in it if it has kept its shape. */
  | { readonly kind: 'part'; readonly waypoint: Waypoint; readonly headway?: Headway }
  | { readonly kind: 'pastPart'; readonly waypoint: Waypoint };

/** Runs a program up to a goal in no time, on the run's machine, a slice at a time. */
export class Search {
  readonly tracker: Tracker;
  private hasArrived = false;

  constructor(
    readonly subject: ProgramRun,
    private readonly goal: Goal,
  ) {
    this.tracker = new Tracker(subject.machine.status.spindles);
  }

  advance(): Handover | 'searching' | 'missed' {
    for (let count = 0; count < MOST_STEPS_PER_CALL; count++) {
      const step = this.subject.run.next();
      if (!step) return this.atEnd();
      this.tracker.reach(step);
      if (this.endsBefore(step)) return this.handOver(step);
      this.pass(step);
    }
    return 'searching';
  }

  private atEnd(): Handover | 'missed' {
    const isPast = this.goal.kind === 'pastPart' && this.hasArrived && !this.subject.run.fault;
    return isPast ? { tracker: this.tracker, steps: [], fraction: 0 } : 'missed';
  }

  private endsBefore({ source }: Step): boolean {
    const { goal, tracker } = this;
    const isThere =
      goal.kind === 'block'
        ? tracker.isAt(goal.arrival)
        : tracker.isAt(goal.waypoint, goal.waypoint.part);
    this.hasArrived ||= isThere;
    if (goal.kind === 'part') return isThere;
    return this.hasArrived && (!isThere || (goal.kind === 'block' && source.cycle !== null));
  }

  private handOver(first: Step): Handover {
    const { tracker, goal, subject } = this;
    const steps = [first];
    const headway = goal.kind === 'part' ? goal.headway : undefined;
    if (!headway) return { tracker, steps, fraction: 0 };

    for (let last = first; steps.length <= headway.steps; steps.push(last)) {
      const next = last.kind !== 'barrier' && last.source === first.source && subject.run.next();
      if (!next) break;
      last = next;
    }
    const [done, next] = [steps.slice(0, headway.steps), steps[headway.steps]];
    const hasKeptShape =
      next?.source === first.source &&
      next.kind === headway.kind &&
      done.filter(({ kind }) => kind === 'arc').length === headway.arcs;
    if (!hasKeptShape) return { tracker, steps, fraction: 0 };

    for (const step of done) this.pass(step);
    if (isMove(next) && headway.fraction > 0) {
      subject.machine.conditions = next.source.conditions;
      subject.machine.moveTo(positionAt(next, headway.fraction));
    }
    return { tracker, steps: [next], fraction: headway.fraction };
  }

  /** The clocks go on, so that a loop that waits on one ends. */
  private pass(step: Step): void {
    const { machine } = this.subject;
    if (!isMove(step)) machine.pass(secondsFor(step));
    machine.take(step);
    this.tracker.complete(step);
  }
}
