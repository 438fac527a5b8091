import type { Position } from '#core/geometry/axes';
import { cruiseSpeed, exitSpeed, LOOK_AHEAD, type Overrides } from '#core/motion/planner';
import { durationOf, profileOf, progressAfter } from '#core/motion/profile';
import { type Segment, SegmentGauge } from '#core/motion/segments';
import { isMove, type MachineEvent, needsStandstill, type Step } from '#core/path/actions';
import { type Move, positionAt, type Source } from '#core/path/moves';
import type { Run } from '#core/simulation/run';
import type { SimulatedMachine } from './simulated-machine';

/** Steps read ahead of the machine. There is room for events between the planner's moves. */
const READ_AHEAD = 2 * LOOK_AHEAD;

/** However fast the clock runs, one call does no more than this, so that STOP is always heard. */
const MOST_STEPS_PER_CALL = 4000;

export interface Driving {
  readonly overrides: Overrides;
  /** The axes brake to rest and nothing new begins. */
  readonly isHeld: boolean;
  readonly singleBlock: boolean;
  readonly optionalStop: boolean;
}

/** Why `advance` came back. */
export type Pause = 'outOfTime' | 'singleBlock' | 'programStop' | 'over';

/** Carries a run's steps out on the simulated machine, as time goes by. */
export class Execution {
  readonly run: Run;
  /** The block under way, or last finished. */
  source: Source | undefined;
  /** Along the path, in mm/s. */
  speed = 0;
  seconds = 0;
  movesDone = 0;

  private readonly machine: SimulatedMachine;
  private readonly gauge: SegmentGauge;
  private readonly steps: Step[] = [];
  /** One for each move among the steps that goes anywhere. */
  private readonly segments: Segment[] = [];
  /** How much of the first step is done: mm of a move, or seconds of a dwell. */
  private progress = 0;
  private timeLeft = 0;
  /** CYCLE START has just let one more block through. */
  private mayBeginBlock = true;

  constructor(run: Run, machine: SimulatedMachine) {
    this.run = run;
    this.machine = machine;
    this.gauge = new SegmentGauge(machine.setup.parameters);
    this.readAhead();
  }

  /** The step under way or about to begin. */
  get step(): Step | undefined {
    return this.steps[0];
  }

  /** Where the move under way ends. */
  get destination(): Position | undefined {
    const { step } = this;
    return step && isMove(step) && step.source === this.source ? step.to : undefined;
  }

  resume(): void {
    this.mayBeginBlock = this.isAtNewBlock;
  }

  advance(seconds: number, driving: Driving): Pause {
    this.timeLeft = seconds;
    const pause = this.work(driving);
    if (!driving.isHeld) this.seconds += seconds - this.timeLeft;
    return pause;
  }

  private get isAtNewBlock(): boolean {
    const [next, last] = [this.step?.source, this.source];
    return next?.line !== last?.line || next?.program !== last?.program;
  }

  private work(driving: Driving): Pause {
    for (let count = 0; count < MOST_STEPS_PER_CALL; count++) {
      const { step } = this;
      if (driving.isHeld && this.speed === 0) break;
      if (!step) return 'over';
      if (this.isAtNewBlock) {
        if (driving.singleBlock && !this.mayBeginBlock && this.speed === 0) return 'singleBlock';
        this.mayBeginBlock = false;
      }
      this.source = step.source;
      this.machine.conditions = step.source.conditions;
      if (!(isMove(step) ? this.travel(step, driving) : this.carryOut(step))) break;

      this.steps.shift();
      this.progress = 0;
      this.readAhead();
      if (step.kind === 'stop' && (!step.optional || driving.optionalStop)) return 'programStop';
    }
    return 'outOfTime';
  }

  /** True once the move is complete. */
  private travel(move: Move, { overrides, singleBlock }: Driving): boolean {
    const segment = this.segments[0];
    if (segment?.move === move) {
      const rest = { length: segment.length - this.progress, acceleration: segment.acceleration };
      const exit = singleBlock ? 0 : exitSpeed(this.segments, overrides);
      const profile = profileOf(rest, this.speed, cruiseSpeed(segment, overrides), exit);
      const duration = durationOf(profile);
      if (duration > this.timeLeft) {
        const { distance, speed } = progressAfter(profile, this.timeLeft);
        this.progress += distance;
        this.speed = speed;
        this.timeLeft = 0;
        this.machine.position = positionAt(move, this.progress / segment.length);
        return false;
      }
      this.timeLeft -= duration;
      // What is left of the speed when braking ends at the very end of a move is rounding.
      this.speed = profile.exit > 1e-3 ? profile.exit : 0;
      this.segments.shift();
    }
    this.machine.position = move.to;
    this.movesDone++;
    return true;
  }

  /** True once the event is over. */
  private carryOut(event: MachineEvent): boolean {
    if (needsStandstill(event)) this.speed = 0;
    if (event.kind === 'dwell') {
      const waited = Math.min(this.timeLeft, event.seconds - this.progress);
      const isOver = waited < this.timeLeft;
      this.progress += waited;
      this.timeLeft -= waited;
      if (!isOver) return false;
    }
    this.machine.carryOut(event);
    return true;
  }

  private readAhead(): void {
    while (this.steps.length < READ_AHEAD && this.steps.at(-1)?.kind !== 'barrier') {
      const step = this.run.next();
      if (!step) return;
      this.steps.push(step);
      const segment = isMove(step) ? this.gauge.measure(step) : undefined;
      if (segment) this.segments.push(segment);
      else if (!isMove(step) && needsStandstill(step)) this.gauge.stop();
    }
  }
}
