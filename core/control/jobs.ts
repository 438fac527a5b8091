import { fagor } from '#core/dialects/fagor/fagor';
import { isRouted } from '#core/dialects/fagor/path-link';
import { Refusal } from '#core/messages/refusal';
import { FEED_HOLD, type Overrides } from '#core/motion/planner';
import { isMove, type Step } from '#core/path/actions';
import { BlockRefusal } from '#core/program/block-refusal';
import type { Diagnostic } from '#core/program/diagnostic';
import type { ProgramText } from '#core/program/program-text';
import { Run } from '#core/simulation/run';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import { Execution } from './execution';
import type { OperatorPanel } from './operator-panel';
import { overridesOf } from './overrides';
import type { HoldReason, JobKind, RunState } from './protocol/snapshot';
import type { SerialFeed } from './serial-feed';

export interface Job {
  readonly kind: JobKind;
  readonly execution: Execution;
  /** Present when the program comes down the serial line. */
  readonly feed?: SerialFeed;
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
  movesDone = 0;

  private readonly machine: SimulatedMachine;
  private readonly panel: OperatorPanel;

  constructor(machine: SimulatedMachine, panel: OperatorPanel) {
    this.machine = machine;
    this.panel = panel;
  }

  get state(): RunState {
    if (this.alarm) return 'alarm';
    if (!this.job) return 'idle';
    return this.holdReason ? 'held' : 'running';
  }

  /** Running, or still braking after CYCLE STOP. */
  get isBusy(): boolean {
    return (
      this.state === 'running' || (this.state === 'held' && this.job?.execution.isAtRest === false)
    );
  }

  get overrides(): Overrides {
    return overridesOf(this.machine, this.panel);
  }

  start(kind: JobKind, program: ProgramText, feed?: SerialFeed): void {
    const execution = new Execution(this.runOf(kind, program, feed), this.machine);
    if (kind === 'program') this.forgetProgress();
    else if (execution.run.fault?.file === program.name)
      throw new BlockRefusal(execution.run.fault);
    this.job = { kind, execution, feed };
  }

  /** Carries out an MDI block at once, beside a program that is held. */
  interject(block: ProgramText): void {
    const run = this.runOf('mdi', block);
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
    if (this.state === 'running' && !this.machine.conditions.ignoresStop)
      this.holdReason = 'cycleStop';
  }

  resume(): void {
    this.holdReason = undefined;
    this.job?.execution.resume();
  }

  /** Stops dead. The job stays on the screen, so that the operator sees where it was. */
  raise(alarm: Diagnostic): void {
    this.alarm = alarm;
    this.holdReason = undefined;
    this.job?.execution.halt();
  }

  abandon(): void {
    if (this.job?.kind === 'program') this.panel.isFirstRun = false;
    this.job = this.holdReason = this.alarm = undefined;
  }

  forgetProgress(): void {
    this.isFinished = false;
    this.machine.cycleSeconds = this.movesDone = 0;
  }

  advance(seconds: number): void {
    if (!this.job || !this.isBusy) return;
    const { kind, execution } = this.job;
    const isHeld = this.state === 'held';
    const { singleBlock, optionalStop } = this.panel.switches;
    const pause = execution.advance(seconds * this.panel.clockRate, {
      overrides: isHeld ? FEED_HOLD : this.overrides,
      isHeld,
      isTimed: kind === 'program' && !isHeld,
      singleBlock: singleBlock && kind === 'program',
      optionalStop,
    });
    if (kind === 'program') this.movesDone = execution.movesDone;
    if (pause === 'over') this.finish(this.job);
    else if (pause !== 'outOfTime') this.holdReason = pause;
  }

  private finish({ kind, execution }: Job): void {
    const { source, run } = execution;
    if (run.fault) {
      this.raise(run.fault);
      return;
    }
    if (source && !isRouted(this.machine.modes)) this.machine.restBeside(source.target);
    if (kind === 'program') this.machine.programs.endWriting();
    this.machine.bookToolLife();
    if (kind === 'program') this.isFinished = true;
    this.abandon();
  }

  /** A program may loop for ever here, as it may on the control: the operator can stop it. */
  private runOf(kind: JobKind, program: ProgramText, feed?: SerialFeed): Run {
    return new Run(fagor, program, {
      machine: this.machine,
      panel: () => this.panel.settings(kind),
      now: () => new Date(),
      nextPiece: () => feed?.nextPiece(),
      loops: { backwardJumps: Infinity, actions: Infinity },
    });
  }
}
