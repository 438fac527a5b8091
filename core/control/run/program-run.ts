import type { Surroundings } from '#core/dialects/dialect';
import { fagor } from '#core/dialects/fagor/fagor';
import { withTableValues } from '#core/dialects/fagor/modes';
import { type Amendment, RunRecord } from '#core/dialects/run-record';
import { withAxis } from '#core/geometry/axes';
import { ProgramMemory } from '#core/program/program-memory';
import type { ProgramText } from '#core/program/program-text';
import { Run } from '#core/simulation/run';
import { type MachineState, SimulatedMachine } from '#core/simulation/simulated-machine';

/** A program may loop for ever here, as it may on the control: the operator can stop it. */
const NO_LIMITS = { backwardJumps: Infinity, actions: Infinity };

export interface RunOrder extends Pick<Surroundings, 'nextPiece'> {
  readonly program: ProgramText;
  readonly panel: Surroundings['panel'];
}

/** A run under the control. It can pass from one machine to another, and be made again. */
export class ProgramRun {
  readonly run: Run;

  constructor(
    readonly order: RunOrder,
    /** A search runs on a copy, and then puts the machine itself here. */
    public machine: SimulatedMachine,
    private readonly start: MachineState = machine.state(),
    private readonly record = new RunRecord(),
  ) {
    const present = (): SimulatedMachine => this.machine;
    this.run = new Run(fagor, order.program, {
      ...order,
      get machine() {
        return present();
      },
      record: this.isRepeatable ? record : undefined,
      now: () => new Date(),
      loops: NO_LIMITS,
    });
  }

  /** What came down the serial line is gone. */
  get isRepeatable(): boolean {
    return this.order.nextPiece === undefined;
  }

  /** The same run from its start, on a copy of the machine as it was then. */
  again(amendment: Amendment): ProgramRun {
    const record = new RunRecord({ record: this.record, amendment });
    const copy = new SimulatedMachine(this.start, new ProgramMemory(this.machine.programs));
    amendStart(copy, record);
    return new ProgramRun(this.order, copy, this.start, record);
  }
}

/** A tool whose length was already taken up keeps its tip where it was. */
function amendStart(machine: SimulatedMachine, record: RunRecord): void {
  const { modes: before, position, programmed } = machine;
  const { toolAxis, lengthOffset, compensatesLength } = before;
  machine.setup = { ...machine.setup, tables: record.tablesAt(0, machine.setup.tables) };
  const modes = withTableValues(machine.setup, { ...before, ...record.toolAt(0, before) });
  const isTakenUp = compensatesLength && lengthOffset[toolAxis] === before.toolLength;
  const growth = isTakenUp ? modes.toolLength - before.toolLength : 0;
  machine.conditions = {
    ...modes,
    lengthOffset: withAxis(lengthOffset, toolAxis, lengthOffset[toolAxis] + growth),
  };
  machine.moveTo(withAxis(position, toolAxis, position[toolAxis] + growth));
  machine.restBeside(withAxis(programmed, toolAxis, programmed[toolAxis] + growth));
}
