import type { LiveMachine } from '#core/dialects/dialect';
import { initialModes, isModes, type Modes, withTableValues } from '#core/dialects/fagor/modes';
import { AXES, type Axis, type Box, copyPosition, type Position, ZERO } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import type { Conditions, PartZero } from '#core/machine/conditions';
import type { Machine } from '#core/machine/machine';
import { allStopped, SPINDLES_AT_REST, withChange } from '#core/machine/spindles';
import { copyOf, type MachineStatus } from '#core/machine/status';
import { type TableEntry, withEntry } from '#core/machine/tables';
import { isMove, type MachineEvent, type Step } from '#core/path/actions';
import { distanceOn } from '#core/path/extent';
import type { Move } from '#core/path/moves';
import type { ProgramMemory } from '#core/program/program-memory';
import { Polling } from './polling';

/** A machine at one moment, as plain data that can cross to another thread. */
export interface MachineState {
  readonly setup: Machine;
  readonly conditions: Conditions;
  readonly position: Position;
  readonly programmed: Position;
  readonly status: MachineStatus;
}

/** The machine as it stands at this moment, as opposed to where the interpreter has read to. */
export class SimulatedMachine implements LiveMachine {
  setup: Machine;
  /** The modal state of the block last begun. */
  conditions: Conditions;
  position: Position;
  programmed: Position;
  readonly status: MachineStatus;
  readonly programs: ProgramMemory;
  readonly homed = new Set<Axis>();
  readonly polling = new Polling();
  cycleSeconds = 0;
  message = '';
  area: Box | null = null;
  /** Cutting time not yet entered in the tool table, which is too costly to do for every move. */
  private cutting = { tool: 0, seconds: 0 };

  constructor(state: MachineState, programs: ProgramMemory) {
    this.setup = state.setup;
    this.conditions = state.conditions;
    this.position = state.position;
    this.programmed = state.programmed;
    this.status = copyOf(state.status);
    this.programs = programs;
  }

  /** The panel is an 8055, whichever dialect ran last. */
  get modes(): Modes {
    return isModes(this.conditions) ? this.conditions : initialModes(this.setup, this.conditions);
  }

  state(): MachineState {
    const { setup, conditions, position, programmed } = this;
    return { setup, conditions, position, programmed, status: copyOf(this.status) };
  }

  moveTo(position: Position): void {
    this.position = this.programmed = position;
  }

  notePoll(name: string): void {
    this.polling.note(name);
  }

  /** Carries a step out in no time. */
  take(step: Step): void {
    this.conditions = step.source.conditions;
    if (isMove(step)) this.complete(step);
    else this.carryOut(step);
  }

  complete(move: Move): void {
    this.polling.forget();
    const travelled = copyPosition(this.status.travelled);
    for (const axis of AXES) travelled[axis] += distanceOn(move, axis);
    this.status.travelled = travelled;
    this.moveTo(move.to);
  }

  /** Lets the next MDI block go on from a programmed point that the tool stands beside. */
  restBeside(programmed: Position): void {
    const isApart = (axis: Axis): boolean =>
      Math.abs(programmed[axis] - this.position[axis]) > SAME_LENGTH;
    if (AXES.some(isApart)) this.programmed = programmed;
  }

  /** Time spent on a program, and the move that it went on, if any. */
  pass(seconds: number, move?: Move): void {
    this.cycleSeconds += seconds;
    this.status.timerSeconds += seconds;
    this.status.clockSeconds += seconds;
    if (!move || move.pace.kind === 'rapid') return;
    const { tool } = move.source.conditions;
    if (tool !== this.cutting.tool) this.bookToolLife(tool);
    this.cutting.seconds += seconds;
  }

  carryOut(event: MachineEvent): void {
    const { status } = this;
    switch (event.kind) {
      case 'spindle':
        status.spindles = withChange(status.spindles, event.spindle, event.change);
        break;
      case 'coolant':
        status.isCoolantOn = event.isOn;
        break;
      case 'parameter':
        status.parameters[event.number] = event.value;
        break;
      case 'table':
        this.enter(event.entry);
        break;
      case 'homed':
        this.homed.add(event.axis);
        break;
      case 'message':
        this.message = event.text;
        break;
      case 'area':
        this.area = event.area;
        break;
      case 'write':
        this.programs.write(event.text);
        break;
      case 'barrier':
        this.bookToolLife();
        break;
      case 'end':
        status.partCount++;
        this.stopEverything();
        break;
      default:
    }
  }

  changeSetup(setup: Machine): void {
    this.setup = setup;
    this.conditions = withTableValues(setup, this.modes);
  }

  choosePartZero(partZero: PartZero): void {
    this.conditions = withTableValues(this.setup, { ...this.modes, partZero });
  }

  /** Stops the spindles and the coolant, and closes the books on a run. */
  stopEverything(): void {
    this.status.spindles = allStopped(this.status.spindles);
    this.status.isCoolantOn = false;
    this.polling.forget();
    this.bookToolLife();
    this.programs.endWriting();
  }

  reset(): void {
    this.stopEverything();
    this.conditions = initialModes(this.setup, this.conditions);
    this.programmed = this.position;
    this.message = '';
  }

  /** As after switching off and on. The zones keep their limits, but are all off. */
  restart(): void {
    const zones = this.conditions.zones.map((zone) => ({ ...zone, rule: 'off' as const }));
    this.conditions = { ...this.conditions, zones, plcOffset: ZERO };
    this.status.spindles = SPINDLES_AT_REST;
    this.status.registers = {};
    this.homed.clear();
    this.reset();
  }

  /** Only tools with a nominal life are timed. */
  bookToolLife(nextTool = this.cutting.tool): void {
    const { tool: row, seconds } = this.cutting;
    const tool = this.setup.tables.tools[row];
    this.cutting = { tool: nextTool, seconds: 0 };
    if (!tool?.nominalLife || seconds === 0 || this.setup.parameters.general.countsLifeInUses)
      return;
    this.enter({ table: 'tools', row, value: { ...tool, realLife: tool.realLife + seconds / 60 } });
  }

  private enter(entry: TableEntry): void {
    this.setup = { ...this.setup, tables: withEntry(this.setup.tables, entry) };
  }
}
