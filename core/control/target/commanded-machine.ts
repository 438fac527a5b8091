import { fagor } from '#core/dialects/fagor/fagor';
import { ALL_AXES, axesIn, Placement } from '#core/dnc/translate/placement';
import {
  AXIS,
  AXIS_NAMES,
  type AxisName,
  copyPosition,
  maskOfAxes,
  ZERO,
} from '#core/geometry/axes';
import { axesOf, type Machine } from '#core/machine/machine';
import { UNTOUCHED_PANEL } from '#core/machine/status';
import { withoutBuilder } from '#core/machine/without-builder';
import { isMove, type Step } from '#core/path/actions';
import type { Aim } from '#core/path/annotations';
import { libraryOf } from '#core/program/library';
import { ProgramMemory } from '#core/program/program-memory';
import { ProgramText } from '#core/program/program-text';
import { Run } from '#core/simulation/run';
import { coldStart } from '#core/simulation/simulate';
import { SimulatedMachine } from '#core/simulation/simulated-machine';
import { type MachineReading, readMachine } from '../readout';

const NAME = 'SENT';

const HOMING: Aim = {
  kind: 'aim',
  axes: ALL_AXES,
  isIncremental: false,
  inMachineCoordinates: true,
};

/** Follows the blocks sent to a real control, which reports nothing back. */
export class CommandedMachine {
  readonly machine: SimulatedMachine;
  /** A block could not be followed, so the control's modes may not be the ones known here. */
  isLost = false;
  private readonly placement = new Placement();
  /** How far each axis that is not placed on the part has been moved by increments. */
  private readonly drift = copyPosition(ZERO);
  private aim: Aim | undefined;
  private run: Run | undefined;
  private unread: ProgramText | undefined;

  constructor(setup: Machine) {
    this.machine = new SimulatedMachine(
      coldStart(withoutBuilder(setup)),
      new ProgramMemory(libraryOf([])),
    );
  }

  get unplaced(): AxisName[] {
    const present = maskOfAxes(axesOf(this.machine.setup.parameters));
    return axesIn(present & ~this.placement.placed).map((axis) => AXIS_NAMES[axis]);
  }

  take(block: string): void {
    const run = (this.run ??= this.newRun());
    this.unread = new ProgramText(NAME, block, { firstLine: 2 });
    for (let step = run.next(); step; step = run.next()) this.follow(step);
    if (run.isWaiting) return;
    this.run = undefined;
    this.isLost ||= run.fault !== undefined;
    if (run.fault) this.forgetPositions();
  }

  /** For when the axes may have stopped short, or been moved by hand. */
  forgetPositions(): void {
    this.placement.lose(ALL_AXES);
    this.drift.fill(0);
  }

  /** An axis that is not placed shows its drift. */
  readOut(): MachineReading {
    const reading = readMachine(this.machine);
    const { unplaced } = this;
    const axes = reading.axes.map((axis) => {
      const value = unplaced.includes(axis.name) ? this.drift[AXIS[axis.name]] : axis.actual;
      return { ...axis, command: value, actual: value, homed: true };
    });
    return { ...reading, axes };
  }

  private follow(step: Step): void {
    const { machine, placement, drift } = this;
    const { conditions, target } = step.source;
    machine.conditions = conditions;
    const annotation = step.kind === 'annotation' ? step.annotation : undefined;
    if (annotation?.kind === 'aim') this.aim = annotation;
    if (annotation?.kind === 'homing') this.aim = HOMING;
    if (annotation?.kind === 'preset') placement.place(maskOfAxes(annotation.axes));
    for (const axis of axesIn(placement.observe(step))) drift[axis] = 0;
    if (!isMove(step)) {
      machine.carryOut(step);
      return;
    }
    const absolute = this.aim?.isIncremental ? 0 : (this.aim?.axes ?? 0);
    if (this.aim?.inMachineCoordinates) placement.lose(absolute);
    else placement.place(absolute);
    // The programmed point, since the control compensates with radii of its own.
    for (const axis of axesIn(ALL_AXES)) {
      const isDrifting = (absolute & (1 << axis)) === 0;
      drift[axis] = isDrifting ? drift[axis] + target[axis] - machine.position[axis] : 0;
    }
    machine.moveTo(target);
  }

  private newRun(): Run {
    return new Run(fagor, new ProgramText(NAME, '', { firstLine: 1 }), {
      machine: this.machine,
      panel: () => UNTOUCHED_PANEL,
      now: () => new Date(),
      loops: { backwardJumps: 0, actions: 0 },
      annotates: true,
      nextPiece: () => {
        const piece = this.unread ?? 'waiting';
        this.unread = undefined;
        return piece;
      },
    });
  }
}
