import { withTableValues } from '#core/dialects/fagor/modes';
import { Refusal } from '#core/messages/refusal';
import { controlError, type Diagnostic } from '#core/program/diagnostic';
import { ProgramMemory } from '#core/program/program-memory';
import { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { SimulationType } from '../protocol/snapshot';
import type { BreakOff, Outset } from './break-off';
import { Execution } from './execution';
import { Interruption } from './interruption';
import type { Manoeuvre } from './manoeuvre';
import { ProgramRun, type RunOrder } from './program-run';
import { retractableCycle, wayOut, withHoleClear } from './retraction';
import { type Goal, Search } from './search';
import { pacedFor } from './simulation';
import { standingAfter, standingOf } from './standing';
import type { Arrival } from './tracker';

export interface SearchOrder {
  readonly goal: Goal;
  /** Without it, the search begins as a run would now. */
  readonly outset?: Outset;
  /** M, S and T are carried out as soon as the block is found, wherever the axes stand. */
  readonly carriesOutFunctions: boolean;
}

export interface JobOptions {
  readonly simulation?: SimulationType;
  readonly search?: SearchOrder;
}

/** One run of a program: searched for a block, carried out or simulated, and perhaps interrupted. */
export class ProgramJob {
  subject: ProgramRun;
  /** There is none while the first block is being searched for. */
  execution: Execution | undefined;
  interruption: Interruption | undefined;
  search: Search | undefined;
  /** Its passes count from the run's start, so that it holds for the run made again too. */
  private stop: Arrival | null = null;
  private readonly outset: Outset;

  constructor(
    private readonly machine: SimulatedMachine,
    order: RunOrder,
    readonly options: JobOptions,
  ) {
    const { simulation, search } = options;
    this.subject = new ProgramRun(order, simulation || search ? this.copyOfMachine() : machine);
    const { run, machine: runsOn } = this.subject;
    const { conditions, position } = runsOn;
    this.outset = {
      firstLine: order.panel().firstLine ?? null,
      partZero: conditions.partZero,
      position,
    };
    if (search) this.search = new Search(this.subject, search.goal);
    else this.execution = new Execution(simulation ? pacedFor(simulation, run) : run, runsOn);
  }

  get breakOff(): BreakOff | undefined {
    const isReal = this.subject.isRepeatable && !this.options.simulation;
    const waypoint = isReal ? this.execution?.tracker.waypoint : undefined;
    return waypoint?.line ? { ...waypoint, outset: this.outset } : undefined;
  }

  /** Passes count from the block under way, and during a search from the start. */
  stopAfter(stop: Arrival | null): void {
    const { execution } = this;
    this.stop = stop && { ...stop, pass: stop.pass + (execution?.tracker.passesBefore(stop) ?? 0) };
    execution?.stopAfter(this.stop);
  }

  /** Gives the alarm if the program ends before the block is found. */
  advanceSearch(): Diagnostic | undefined {
    const { search, machine, subject } = this;
    const found = search?.advance() ?? 'searching';
    if (!search || found === 'searching') return undefined;
    this.search = undefined;
    if (found === 'missed') {
      subject.machine = machine;
      return subject.run.fault ?? controlError('control:block-not-reached');
    }

    const model = subject.machine;
    const { tool, toolOffset, lengthOffset } = machine.conditions;
    machine.setup = model.setup;
    machine.message = model.message;
    machine.area = model.area;
    machine.status.parameters = model.status.parameters;
    machine.conditions = withTableValues(model.setup, {
      ...model.modes,
      tool,
      toolOffset,
      lengthOffset,
    });
    if (this.options.search?.carriesOutFunctions) {
      machine.conditions = model.conditions;
      machine.status.spindles = model.status.spindles;
      machine.status.isCoolantOn = model.status.isCoolantOn;
    }
    const standing = standingAfter(search, found, machine);
    this.execution = standing.execution;
    this.interruption = new Interruption(machine, standing, 'search');
    return undefined;
  }

  /** The axes must be at rest. */
  interrupt(): Interruption {
    const { subject, execution, machine } = this;
    if (this.options.simulation) throw new Refusal('control:not-in-simulation');
    if (!execution) throw new Refusal('control:running');
    return (this.interruption ??= new Interruption(
      machine,
      standingOf(subject, execution, machine),
      'inspection',
    ));
  }

  retract(): Manoeuvre {
    const { subject, execution, machine } = this;
    const cycle =
      execution && !this.interruption && !this.options.simulation && retractableCycle(execution);
    if (!execution || !cycle) throw new Refusal('control:nothing-to-retract');
    const isTap = cycle.withdrawal === 'unscrew';
    if (isTap && !subject.isRepeatable) throw new Refusal('control:line-cannot-amend');
    if (execution.isThreading && execution.step?.kind !== 'line')
      throw new Refusal('control:tap-reversing');
    const way = wayOut(execution, cycle);
    execution.halt();
    this.interruption = new Interruption(
      machine,
      withHoleClear(standingOf(subject, execution, machine)),
      'retraction',
    );
    if (isTap) this.interruption.setCycle('repeat');
    machine.conditions = way.conditions;
    return way;
  }

  /** The machine must stand where the interruption wants it. */
  takeMachineBack(): void {
    if (!this.interruption) return;
    const { subject, execution, point } = this.interruption.standing;
    this.subject = subject;
    this.execution = execution;
    execution.stopAfter(this.stop);
    this.machine.conditions = point.conditions;
    this.machine.moveTo(point.position);
    this.interruption = undefined;
  }

  /** The PLC is shared, so that the operator can end a wait. Only a search may write programs. */
  private copyOfMachine(): SimulatedMachine {
    const { programs, status } = this.machine;
    const copy = new SimulatedMachine(
      this.machine.state(),
      this.options.search ? programs : new ProgramMemory(programs),
    );
    copy.status.registers = status.registers;
    for (const axis of this.machine.homed) copy.homed.add(axis);
    const outset = this.options.search?.outset;
    if (outset) {
      copy.choosePartZero(outset.partZero);
      copy.moveTo(outset.position);
    }
    return copy;
  }
}
