import { isRouted } from '#core/dialects/fagor/path-link';
import { FEED_HOLD, type Overrides } from '#core/motion/planner';
import { BlockRefusal } from '#core/program/block-refusal';
import type { Diagnostic } from '#core/program/diagnostic';
import type { ProgramText } from '#core/program/program-text';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { OperatorPanel } from './operator-panel';
import { overridesOf } from './overrides';
import type { HoldReason, JobKind, RunState } from './protocol/snapshot';
import { Execution } from './run/execution';
import type { Manoeuvre } from './run/manoeuvre';
import { type JobOptions, ProgramJob } from './run/program-job';
import { ProgramRun } from './run/program-run';
import { follow } from './run/simulation';
import type { Arrival } from './run/tracker';
import type { SerialFeed } from './serial-feed';

/** Something short that runs by itself, or while a program is interrupted. */
interface Errand {
  readonly kind: Exclude<JobKind, 'program'>;
  readonly execution: Execution;
  readonly onDone?: () => void;
}

/** The run state: idle, running a program or an errand, held, or stopped by an alarm. */
export class Jobs {
  program: ProgramJob | undefined;
  errand: Errand | undefined;
  alarm: Diagnostic | undefined;
  /** The last program run reached its end. */
  isFinished = false;
  movesDone = 0;
  private heldBy: HoldReason | undefined;

  constructor(
    private readonly machine: SimulatedMachine,
    private readonly panel: OperatorPanel,
  ) {}

  get kind(): JobKind | undefined {
    return this.errand?.kind ?? (this.program && 'program');
  }

  /** The one that drives the axes, or would if it were not held. */
  get execution(): Execution | undefined {
    const { errand, program } = this;
    return errand?.execution ?? (program?.interruption ? undefined : program?.execution);
  }

  /** A simulation or a search shows the copy that it runs on. */
  get shownMachine(): SimulatedMachine {
    return this.program?.subject.machine ?? this.machine;
  }

  get holdReason(): HoldReason | undefined {
    return this.errand ? this.heldBy : (this.program?.interruption?.cause ?? this.heldBy);
  }

  get state(): RunState {
    if (this.alarm) return 'alarm';
    if (!this.kind) return 'idle';
    return this.holdReason ? 'held' : 'running';
  }

  /** A program waits, and the machine is the operator's. */
  get isInspecting(): boolean {
    return this.program?.interruption !== undefined && !this.errand && !this.alarm;
  }

  /** Running, still braking after CYCLE STOP, or taking in the operator's changes. */
  get isBusy(): boolean {
    if (this.state !== 'held') return this.state === 'running';
    return this.execution?.isAtRest === false || this.program?.interruption?.isWorking === true;
  }

  get overrides(): Overrides {
    return overridesOf(this.shownMachine, this.panel);
  }

  startProgram(program: ProgramText, options: JobOptions & { feed?: SerialFeed } = {}): void {
    const { feed, simulation, search } = options;
    const { panel } = this;
    const outset = { ...panel.outset(simulation), isFirstRun: panel.isFirstRun };
    if (search?.outset) outset.firstLine = search.outset.firstLine ?? undefined;
    const order = {
      program,
      panel: () => ({ ...panel.settings('program'), ...outset }),
      nextPiece: feed && (() => feed.nextPiece()),
    };
    this.forgetProgress();
    this.program = new ProgramJob(this.machine, order, options);
    this.program.stopAfter(panel.stopCondition);
    panel.firstLine = null;
  }

  startBlocks(kind: 'mdi' | 'homing', blocks: ProgramText): void {
    const { run } = new ProgramRun(
      { program: blocks, panel: () => this.panel.settings(kind) },
      this.machine,
    );
    const execution = new Execution(run, this.machine);
    if (run.fault?.file === blocks.name) throw new BlockRefusal(run.fault);
    this.begin({ kind, execution });
  }

  startManoeuvre(way: Manoeuvre, onDone?: () => void): void {
    this.begin({ kind: 'repositioning', execution: new Execution(way, this.machine), onDone });
  }

  /** The axes must be at rest. */
  stopAfter(stop: Arrival | null): void {
    this.panel.stopCondition = stop;
    this.program?.stopAfter(stop);
  }

  hold(): void {
    const mayStop = this.program?.search ?? !this.shownMachine.conditions.ignoresStop;
    if (this.state === 'running' && mayStop) this.heldBy = 'cycleStop';
  }

  resume(): void {
    if (!this.errand) this.program?.takeMachineBack();
    this.heldBy = undefined;
    this.execution?.resume();
  }

  /** Stops dead. The job stays on the screen, so that the operator sees where it was. */
  raise(alarm: Diagnostic): void {
    this.alarm = alarm;
    this.heldBy = undefined;
    this.execution?.halt();
  }

  /** Gives up an errand beside an interrupted program, and leaves the program waiting. */
  dropErrand(): void {
    // A manoeuvre runs under the program's modes, and leaves them on the machine.
    if (this.errand?.kind === 'repositioning') this.program?.interruption?.freeMachine();
    this.errand = this.heldBy = undefined;
  }

  abandon(): void {
    if (this.program) this.panel.isFirstRun = false;
    this.program = this.errand = this.heldBy = this.alarm = undefined;
  }

  forgetProgress(): void {
    this.isFinished = false;
    this.machine.cycleSeconds = this.movesDone = 0;
  }

  advance(seconds: number): void {
    if (!this.isBusy) return;
    const { program, execution } = this;
    const missed = program?.advanceSearch();
    if (missed) this.raise(missed);
    else if (execution) this.drive(execution, seconds);
    else program?.interruption?.advance();
    if (program) this.keepUpWith(program);
  }

  private begin(errand: Errand): void {
    this.errand = errand;
    this.heldBy = undefined;
  }

  private drive(execution: Execution, seconds: number): void {
    const isHeld = this.state === 'held';
    const isProgram = !this.errand;
    const { singleBlock, optionalStop } = this.panel.switches;
    const pause = execution.advance(seconds * this.panel.clockRate, {
      overrides: isHeld ? FEED_HOLD : this.overrides,
      isHeld,
      isTimed: isProgram && !isHeld,
      singleBlock: singleBlock && isProgram,
      optionalStop,
    });
    if (pause === 'stopCondition') this.stopAfter(null);
    if (pause === 'over') this.finish(execution);
    else if (pause !== 'outOfTime') this.heldBy = pause;
  }

  private keepUpWith({ execution, search, subject, options, breakOff }: ProgramJob): void {
    this.movesDone = (execution ?? search)?.tracker.movesDone ?? 0;
    if (options.simulation) follow(options.simulation, subject.machine, this.machine);
    if (breakOff) this.panel.interruptedAt = this.isFinished ? null : breakOff;
  }

  private finish({ source, fault, machine }: Execution): void {
    const { errand } = this;
    if (fault) {
      this.raise(fault);
      return;
    }
    if (source && errand?.kind !== 'repositioning' && !isRouted(machine.modes))
      machine.restBeside(source.target);
    machine.bookToolLife();
    if (errand) {
      this.dropErrand();
      errand.onDone?.();
      this.program?.interruption?.review();
      return;
    }
    machine.programs.endWriting();
    this.isFinished = true;
    this.abandon();
  }
}
