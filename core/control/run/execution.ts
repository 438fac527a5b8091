import { type Position, positionOf, ZERO } from '#core/geometry/axes';
import { cruiseSpeed, exitSpeed, type Overrides, secondsFor } from '#core/motion/planner';
import { durationOf, profileOf, progressAfter } from '#core/motion/profile';
import type { Segment } from '#core/motion/segments';
import { isMove, type MachineEvent, needsStandstill, type Step } from '#core/path/actions';
import { type Move, positionAt, type Source } from '#core/path/moves';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { HoldReason } from '../protocol/snapshot';
import { StepQueue, type StepSource } from './step-queue';
import { StopCondition } from './stop-condition';
import { type Arrival, Tracker } from './tracker';

/** However fast the clock runs, one call does no more than this, so that STOP is always heard. */
export const MOST_STEPS_PER_CALL = 4000;

/** A share of a move so small that its chord is its tangent. */
const NUDGE = 1e-6;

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
export type Pause =
  'outOfTime' | 'over' | Extract<HoldReason, 'singleBlock' | 'programStop' | 'stopCondition'>;

/** Where a search has brought a run to, for an execution to go on from. */
export interface Handover {
  readonly tracker: Tracker;
  /** Pulled from the run, and not yet done. */
  readonly steps: readonly Step[];
  /** How much of the first of them is done, if it is a move. */
  readonly fraction: number;
}

function isThread(step: Step): boolean {
  return isMove(step) && step.pace.kind === 'thread';
}

/** Carries a run's steps out on the simulated machine, as time goes by. */
export class Execution {
  readonly machine: SimulatedMachine;
  readonly tracker: Tracker;
  /** The block under way, or last finished. */
  source: Source | undefined;
  /** Along the path, in mm/s. */
  speed = 0;
  /** A thread or a tapped hole is under way, which a hold must not break off. */
  isThreading = false;
  /** The latest block that the machine has begun, counted as `Source.block` is. */
  lastBlock: number;

  private readonly run: StepSource;
  private readonly queue: StepQueue;
  /** How much of the first step is done: mm of a move, or seconds of a dwell. */
  private progress = 0;
  private timeLeft = 0;
  /** CYCLE START has just let one more block through. */
  private mayBeginBlock = true;

  constructor(run: StepSource, machine: SimulatedMachine, handover?: Handover) {
    this.run = run;
    this.machine = machine;
    this.tracker = handover?.tracker ?? new Tracker(machine.status.spindles);
    this.queue = new StepQueue(run, machine.setup.parameters, handover?.steps ?? []);
    this.progress = (handover?.fraction ?? 0) * (this.segment?.length ?? 0);
    const { block, steps, waypoint } = this.tracker;
    this.lastBlock = this.progress + steps + waypoint.part > 0 ? block : Math.max(0, block - 1);
    this.queue.fill();
    if (this.step) this.tracker.reach(this.step);
  }

  /** The step under way or about to begin. */
  get step(): Step | undefined {
    return this.queue.steps[0];
  }

  get fault(): StepSource['fault'] {
    return this.run.fault;
  }

  get isWaiting(): boolean {
    return this.run.isWaiting;
  }

  get sourcesAhead(): Source[] {
    return this.queue.steps.map(({ source }) => source);
  }

  /** How much of the move under way is done. */
  get fraction(): number {
    return this.segment ? this.progress / this.segment.length : 0;
  }

  /** In mm/s. */
  get velocity(): Position {
    const { segment, fraction, speed } = this;
    if (!segment || speed === 0) return ZERO;
    const [here, next] = [
      positionAt(segment.move, fraction),
      positionAt(segment.move, fraction + NUDGE),
    ];
    return positionOf((axis) => (speed * (next[axis] - here[axis])) / (NUDGE * segment.length));
  }

  /** Where the move under way ends. */
  get destination(): Position | undefined {
    const { step } = this;
    return step && isMove(step) && step.source === this.source ? step.to : undefined;
  }

  stopAfter(stop: Arrival | null): void {
    this.queue.watch(stop ? new StopCondition(stop, this.tracker, this.step?.source) : undefined);
  }

  resume(): void {
    this.mayBeginBlock = this.isAtNewBlock;
  }

  advance(seconds: number, driving: Driving): Pause {
    this.timeLeft = seconds;
    if (this.run.isWaiting) this.queue.fill();
    return this.work(driving);
  }

  get isAtRest(): boolean {
    return this.speed === 0 && !this.isThreading;
  }

  halt(): void {
    this.speed = 0;
    this.isThreading = false;
  }

  private get segment(): Segment | undefined {
    const [first] = this.queue.segments;
    return first?.move === this.step ? first : undefined;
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
      if (step === this.queue.haltsBefore) {
        this.queue.haltsBefore = undefined;
        this.halt();
        return 'stopCondition';
      }
      if (this.isAtNewBlock) {
        const stops =
          driving.singleBlock && !this.mayBeginBlock && !this.source?.conditions.joinsBlocks;
        if (stops && this.speed === 0) return 'singleBlock';
        this.mayBeginBlock = false;
      }
      this.tracker.reach(step);
      this.source = step.source;
      this.lastBlock = Math.max(this.lastBlock, step.source.block);
      this.machine.conditions = step.source.conditions;
      if (!(isMove(step) ? this.travel(step, driving) : this.carryOut(step, driving))) break;

      this.tracker.complete(step);
      this.progress = 0;
      this.queue.dropFirst();
      if (this.step) this.tracker.reach(this.step);
      if (step.kind === 'stop' && (!step.optional || driving.optionalStop)) return 'programStop';
    }
    return 'outOfTime';
  }

  /** True once the move is complete. */
  private travel(move: Move, driving: Driving): boolean {
    const { overrides, singleBlock } = driving;
    const { segment } = this;
    this.isThreading = isThread(move);
    if (segment) {
      const rest = { length: segment.length - this.progress, acceleration: segment.acceleration };
      const exit =
        singleBlock && !move.source.conditions.joinsBlocks
          ? 0
          : exitSpeed(this.queue.segments, overrides);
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
    }
    this.machine.complete(move);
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
}
