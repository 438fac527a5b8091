import type { MachineParameters } from '#core/machine/parameters';
import { LOOK_AHEAD } from '#core/motion/planner';
import { type Segment, SegmentGauge } from '#core/motion/segments';
import { isMove, needsStandstill, type Step } from '#core/path/actions';
import type { Diagnostic } from '#core/program/diagnostic';
import type { StopCondition } from './stop-condition';

/** Steps read ahead of the machine. There is room for events between the planner's moves. */
const READ_AHEAD = 2 * LOOK_AHEAD;

export interface StepSource {
  next(): Step | undefined;
  /** There is no next step only because more of the program has yet to come. */
  readonly isWaiting: boolean;
  readonly fault: Diagnostic | undefined;
}

/** The steps that have been read and not yet done, with their moves measured for the planner. */
export class StepQueue {
  readonly steps: Step[] = [];
  /** One for each move among the steps that goes anywhere. */
  readonly segments: Segment[] = [];
  /** The step before which the stop condition halts the run, once it has been read. */
  haltsBefore: Step | undefined;
  private readonly gauge: SegmentGauge;
  private stopCondition: StopCondition | undefined;

  /** `taken` have been pulled from the source already. */
  constructor(
    private readonly source: StepSource,
    parameters: MachineParameters,
    taken: readonly Step[],
  ) {
    this.gauge = new SegmentGauge(parameters);
    for (const step of taken) this.add(step);
  }

  /** The axes must be at rest, since the moves are planned afresh. */
  watch(stopCondition: StopCondition | undefined): void {
    this.stopCondition = stopCondition;
    this.haltsBefore = undefined;
    this.segments.length = 0;
    this.gauge.stop();
    for (const step of this.steps.splice(0)) this.add(step);
  }

  fill(): void {
    while (this.steps.length < READ_AHEAD && this.steps.at(-1)?.kind !== 'barrier') {
      const step = this.source.next();
      if (!step) return;
      this.add(step);
    }
  }

  dropFirst(): void {
    const step = this.steps.shift();
    if (this.segments[0]?.move === step) this.segments.shift();
    this.fill();
  }

  private add(step: Step): void {
    if (this.stopCondition?.isDueBefore(step)) {
      this.haltsBefore = step;
      this.gauge.stop();
    }
    this.steps.push(step);
    const segment = isMove(step) ? this.gauge.measure(step) : undefined;
    if (segment) this.segments.push(segment);
    else if (!isMove(step) && needsStandstill(step)) this.gauge.stop();
  }
}
