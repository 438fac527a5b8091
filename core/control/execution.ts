import type { Position } from '#core/geometry/axes';
import {
  cruiseSpeed,
  exitSpeed,
  LOOK_AHEAD,
  type Overrides,
  secondsFor,
} from '#core/motion/planner';
import { durationOf, profileOf, progressAfter } from '#core/motion/profile';
import { type Segment, SegmentGauge } from '#core/motion/segments';
import { isMove, type MachineEvent, needsStandstill, type Step } from '#core/path/actions';
import { type Move, positionAt, type Source } from '#core/path/moves';
import type { Run } from '#core/simulation/run';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';

/** Steps read ahead of the machine. There is room for events between the planner's moves. */
const READ_AHEAD = 2 * LOOK_AHEAD;

/** However fast the clock runs, one call does no more than this, so that STOP is always heard. */
const MOST_STEPS_PER_CALL = 4000;

export interface Driving {
  readonly overrides: Overrides;
  /** The axes brake to rest and nothing new begins. */
  readonly isHeld: boolean;
  /** The time counts towards the cycle time. */
  readonly isTimed: boolean;
  readonly singleBlock: boolean;
  readonly optionalStop: boolean;
}

/** Why `advance` came back. */
export type Pause = 'outOfTime' | 'singleBlock' | 'programStop' | 'over';

function isThread(step: Step): boolean {
  return isMove(step) && step.pace.kind === 'thread';
}

/** Carries a run's steps out on the simulated machine, as time goes by. */
export class Execution {
  readonly run: Run;
  /** The block under way, or last finished. */
  source: Source | undefined;
  /** Along the path, in mm/s. */
  speed = 0;
  /** A thread or a tapped hole is under way, which a hold must not break off. */
  isThreading = false;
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

  get sourcesAhead(): Source[] {
    return this.steps.map(({ source }) => source);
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
    if (this.run.isWaiting) this.readAhead();
    return this.work(driving);
  }

  get isAtRest(): boolean {
    return this.speed === 0 && !this.isThreading;
  }

  halt(): void {
    this.speed = 0;
    this.isThreading = false;
  }

  private get isAtNewBlock(): boolean {
    const [next, last] = [this.step?.source, this.source];
    return next?.line !== last?.line || next?.program !== last?.program;
  }

  private work(driving: Driving): Pause {
    for (let count = 0; count < MOST_STEPS_PER_CALL; count++) {
      const { step } = this;
      if (!step || isMove(step) || this.isAtNewBlock)
        this.isThreading &&= step !== undefined && isThread(step);
      if (driving.isHeld && this.isAtRest) break;
      if (!step) return this.run.isWaiting ? 'outOfTime' : 'over';
      if (this.isAtNewBlock) {
        const stops =
          driving.singleBlock && !this.mayBeginBlock && !this.source?.conditions.joinsBlocks;
        if (stops && this.speed === 0) return 'singleBlock';
        this.mayBeginBlock = false;
      }
      this.source = step.source;
      this.machine.conditions = step.source.conditions;
      if (!(isMove(step) ? this.travel(step, driving) : this.carryOut(step, driving))) break;

      this.steps.shift();
      this.progress = 0;
      this.readAhead();
      if (step.kind === 'stop' && (!step.optional || driving.optionalStop)) return 'programStop';
    }
    return 'outOfTime';
  }

  /** True once the move is complete. */
  private travel(move: Move, driving: Driving): boolean {
    const { overrides, singleBlock } = driving;
    const segment = this.segments[0];
    this.isThreading = isThread(move);
    if (segment?.move === move) {
      const rest = { length: segment.length - this.progress, acceleration: segment.acceleration };
      const exit =
        singleBlock && !move.source.conditions.joinsBlocks
          ? 0
          : exitSpeed(this.segments, overrides);
      const profile = profileOf(rest, this.speed, cruiseSpeed(segment, overrides), exit);
      const duration = durationOf(profile);
      if (duration > this.timeLeft) {
        const { distance, speed } = progressAfter(profile, this.timeLeft);
        this.progress += distance;
        this.speed = speed;
        this.spend(this.timeLeft, driving, move);
        this.machine.moveTo(positionAt(move, this.progress / segment.length));
        return false;
      }
      this.spend(duration, driving, move);
      // What is left of the speed when braking ends at the very end of a move is rounding.
      this.speed = profile.exit > 1e-3 ? profile.exit : 0;
      this.segments.shift();
    }
    this.machine.complete(move);
    this.movesDone++;
    return true;
  }

  /** True once the event is over. */
  private carryOut(event: MachineEvent, driving: Driving): boolean {
    if (needsStandstill(event)) this.speed = 0;
    const needed = (this.speed === 0 ? secondsFor(event) : 0) - this.progress;
    const waited = Math.min(needed, this.timeLeft);
    this.progress += waited;
    this.spend(waited, driving);
    if (waited < needed) return false;
    this.machine.carryOut(event);
    return true;
  }

  private spend(seconds: number, { isTimed }: Driving, move?: Move): void {
    this.timeLeft -= seconds;
    if (isTimed) this.machine.pass(seconds, move);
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
