import { fagor } from '#core/dialects/fagor/fagor';
import { Refusal } from '#core/messages/refusal';
import { FEED_HOLD, type Overrides } from '#core/motion/planner';
import { isMove, type Step } from '#core/path/actions';
import { BlockRefusal } from '#core/program/block-refusal';
import type { Diagnostic } from '#core/program/diagnostic';
import type { ProgramLibrary } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import { Run } from '#core/simulation/run';
import { Execution } from './execution';
import type { OperatorPanel } from './operator-panel';
import type { HoldReason, JobKind, RunState } from './protocol/snapshot';
import type { SimulatedMachine } from './simulated-machine';

export interface Job {
  readonly kind: JobKind;
  readonly execution: Execution;
}

/** What may be done from MDI while a program waits, since none of it disturbs the program. */
const HARMLESS_STEPS: ReadonlySet<Step['kind']> = new Set([
  'spindle',
  'coolant',
  'warning',
  'settle',
]);

/** The run state: idle, running a program or an MDI block, held, or stopped by an alarm. */
export class Jobs {
  job: Job | undefined;
  holdReason: HoldReason | undefined;
  alarm: Diagnostic | undefined;
  /** The last program run reached its end. */
  isFinished = false;
  cycleSeconds = 0;
  movesDone = 0;

  private readonly machine: SimulatedMachine;
  private readonly panel: OperatorPanel;
  private readonly programs: ProgramLibrary;

  constructor(machine: SimulatedMachine, panel: OperatorPanel, programs: ProgramLibrary) {
    this.machine = machine;
    this.panel = panel;
    this.programs = programs;
  }

  get state(): RunState {
    if (this.alarm) return 'alarm';
    if (!this.job) return 'idle';
    return this.holdReason ? 'held' : 'running';
  }

  /** Running, or still braking after CYCLE STOP. */
  get isBusy(): boolean {
    return this.state === 'running' || (this.state === 'held' && this.job?.execution.speed !== 0);
  }

  get overrides(): Overrides {
    const { setup, spindle } = this.machine;
    const feed = this.panel.feedOverride / 100;
    // Even when rapids ignore the selector, they stop with it at 0 %.
    const rapid = setup.parameters.general.overridesRapids ? Math.min(1, feed) : Math.sign(feed);
    const turning = spindle.direction === 'stopped' ? 0 : this.panel.spindleOverride / 100;
    return { rapid, perMinute: feed, perRevolution: feed * turning };
  }

  start(kind: JobKind, program: ProgramText): void {
    const execution = new Execution(this.runOf(program), this.machine);
    if (kind === 'program') this.forgetProgress();
    else if (execution.run.fault) throw new BlockRefusal(execution.run.fault);
    this.job = { kind, execution };
  }

  /** Carries out an MDI block at once, beside a program that is held. */
  interject(block: ProgramText): void {
    const run = this.runOf(block);
    const before = JSON.stringify(this.machine.conditions);
    const steps: Step[] = [];
    for (let step = run.next(); step; step = run.next()) {
      if (!HARMLESS_STEPS.has(step.kind) || JSON.stringify(step.source.conditions) !== before) {
        throw new Refusal('control:mdi-would-disturb');
      }
      steps.push(step);
    }
    if (run.fault) throw new BlockRefusal(run.fault);
    for (const step of steps) if (!isMove(step)) this.machine.carryOut(step);
  }

  hold(): void {
    if (this.state === 'running') this.holdReason = 'cycleStop';
  }

  resume(): void {
    this.holdReason = undefined;
    this.job?.execution.resume();
  }

  /** Stops dead. The job stays on the screen, so that the operator sees where it was. */
  raise(alarm: Diagnostic): void {
    this.alarm = alarm;
    this.holdReason = undefined;
    if (this.job) this.job.execution.speed = 0;
  }

  abandon(): void {
    this.job = this.holdReason = this.alarm = undefined;
  }

  forgetProgress(): void {
    this.isFinished = false;
    this.cycleSeconds = this.movesDone = 0;
  }

  advance(seconds: number): void {
    if (!this.job || !this.isBusy) return;
    const { kind, execution } = this.job;
    const isHeld = this.state === 'held';
    const { singleBlock, optionalStop } = this.panel.switches;
    const before = execution.seconds;
    const pause = execution.advance(seconds * this.panel.clockRate, {
      overrides: isHeld ? FEED_HOLD : this.overrides,
      isHeld,
      singleBlock: singleBlock && kind === 'program',
      optionalStop,
    });
    if (kind === 'program') {
      this.cycleSeconds = execution.seconds;
      this.movesDone = execution.movesDone;
      this.machine.timerSeconds += execution.seconds - before;
    }
    if (pause === 'over') this.finish(this.job);
    else if (pause !== 'outOfTime') this.holdReason = pause;
  }

  private finish({ kind, execution }: Job): void {
    const { source, run } = execution;
    if (run.fault) {
      this.raise(run.fault);
      return;
    }
    if (source) this.machine.restBeside(source.target);
    if (kind === 'program') this.isFinished = true;
    this.abandon();
  }

  private runOf(program: ProgramText): Run {
    const { programs, panel } = this;
    const start = this.machine.runStart(panel.skipSwitches);
    return new Run(fagor, program, start, { programs, skipSwitches: () => panel.skipSwitches });
  }
}
