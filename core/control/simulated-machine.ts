import type { RunStart } from '#core/dialects/dialect';
import { initialModes, isModes, type Modes, withTableValues } from '#core/dialects/fagor/modes';
import { AXES, type Axis, type Position } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { type Conditions, type PartZero, SPINDLE_AT_REST } from '#core/machine/conditions';
import type { Machine } from '#core/machine/machine';
import type { MachineEvent } from '#core/path/actions';
import type { Memory } from './memory';

/** The machine as it stands at this moment, as opposed to where the interpreter has read to. */
export class SimulatedMachine {
  setup: Machine;
  /** The modal state of the block last begun. */
  conditions: Conditions;
  spindle = SPINDLE_AT_REST;
  isCoolantOn = false;
  readonly homed = new Set<Axis>();
  partCount: number;
  timerSeconds: number;

  private actual: Position;
  private programmed: Position;

  constructor(setup: Machine, memory: Memory) {
    this.setup = setup;
    this.conditions = initialModes(setup, memory);
    this.actual = this.programmed = memory.position;
    this.partCount = memory.partCount;
    this.timerSeconds = memory.timerSeconds;
  }

  get position(): Position {
    return this.actual;
  }

  set position(position: Position) {
    this.actual = this.programmed = position;
  }

  /** The panel is an 8055, whichever dialect ran last. */
  get modes(): Modes {
    return isModes(this.conditions) ? this.conditions : initialModes(this.setup, this.conditions);
  }

  /** Lets the next MDI block go on from a programmed point that the tool stands beside. */
  restBeside(programmed: Position): void {
    const isBeside = AXES.some(
      (axis) => Math.abs(programmed[axis] - this.actual[axis]) > SAME_LENGTH,
    );
    if (isBeside) this.programmed = programmed;
  }

  runStart(skipSwitches: number): RunStart {
    const { setup: machine, conditions, spindle, position, programmed } = this;
    return { machine, conditions, spindle, position, programmed, skipSwitches };
  }

  carryOut(event: MachineEvent): void {
    if (event.kind === 'spindle') this.spindle = { ...this.spindle, ...event.change };
    else if (event.kind === 'coolant') this.isCoolantOn = event.isOn;
    else if (event.kind === 'homed') this.homed.add(event.axis);
    else if (event.kind === 'end') this.partCount++;
  }

  changeSetup(setup: Machine): void {
    this.setup = setup;
    this.conditions = withTableValues(setup, this.modes);
  }

  choosePartZero(partZero: PartZero): void {
    this.conditions = withTableValues(this.setup, { ...this.modes, partZero });
  }

  stopSpindleAndCoolant(): void {
    this.spindle = { ...this.spindle, direction: 'stopped' };
    this.isCoolantOn = false;
  }

  reset(): void {
    this.stopSpindleAndCoolant();
    this.conditions = initialModes(this.setup, this.conditions);
    this.programmed = this.actual;
  }
}
