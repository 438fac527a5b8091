import type { MachineParameters } from '#core/machine/parameters';
import { isMove, type MachineEvent, needsStandstill, type Step } from '#core/path/actions';
import type { Move } from '#core/path/moves';
import { cruiseSpeed, exitSpeed, FULL_SPEED, LOOK_AHEAD, secondsFor } from './planner';
import { durationOf, profileOf } from './profile';
import { type Segment, SegmentGauge } from './segments';

export interface Clock {
  pass(seconds: number, move?: Move): void;
}

/** Works out the time that steps take at 100 % feed, as the simulated machine would run them. */
export class TimeEstimate {
  private readonly gauge: SegmentGauge;
  private readonly ahead: Segment[] = [];
  private speed = 0;
  private readonly clock: Clock;

  constructor(parameters: MachineParameters, clock: Clock) {
    this.gauge = new SegmentGauge(parameters);
    this.clock = clock;
  }

  add(step: Step): void {
    if (isMove(step)) this.addMove(step);
    else this.addEvent(step);
  }

  /** Brings the axes to rest. */
  settle(): void {
    while (this.ahead.length > 0) this.runFirst();
    this.gauge.stop();
  }

  private addMove(move: Move): void {
    const segment = this.gauge.measure(move);
    if (!segment) return;
    this.ahead.push(segment);
    if (move.pace.cornerTolerance === 0) this.settle();
    else if (this.ahead.length > LOOK_AHEAD) this.runFirst();
  }

  private addEvent(event: MachineEvent): void {
    if (needsStandstill(event)) this.settle();
    if (this.ahead.length === 0) this.clock.pass(secondsFor(event));
  }

  private runFirst(): void {
    const exit = exitSpeed(this.ahead, FULL_SPEED);
    const segment = this.ahead.shift();
    if (!segment) return;
    const profile = profileOf(segment, this.speed, cruiseSpeed(segment, FULL_SPEED), exit);
    this.clock.pass(durationOf(profile), segment.move);
    this.speed = profile.exit;
  }
}
