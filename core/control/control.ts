import type { RunStart } from '#core/dialects/dialect';
import type { Machine } from '#core/machine/machine';
import type { ProgramLibrary } from '#core/program/library';
import { Jobs } from './jobs';
import { Jog } from './jog/jog';
import type { Memory } from './memory';
import { OperatorPanel } from './operator-panel';
import type { ControlParts } from './parts';
import type { ControlRequest } from './protocol/control-requests';
import type { ControlSnapshot } from './protocol/snapshot';
import { readOut } from './readout';
import type { Handlers, RequestOf } from './requests/handlers';
import { MANUAL_HANDLERS } from './requests/manual';
import { RUN_HANDLERS } from './requests/run';
import { SETTING_HANDLERS } from './requests/settings';
import { SimulatedMachine } from './simulated-machine';

const HANDLERS: Handlers = { ...RUN_HANDLERS, ...MANUAL_HANDLERS, ...SETTING_HANDLERS };

function dispatch<Type extends ControlRequest['type']>(
  parts: ControlParts,
  type: Type,
  request: RequestOf<Type>,
): void {
  HANDLERS[type](parts, request);
}

/** The control, over a simulated machine. It has no clock: time passes when `advance` says so. */
export class Control {
  private readonly parts: ControlParts;
  private remembered: Memory;

  constructor(stored: { machine: Machine; memory: Memory }, programs: ProgramLibrary) {
    const machine = new SimulatedMachine(stored.machine, stored.memory);
    const panel = new OperatorPanel(stored.memory);
    const jobs = new Jobs(machine, panel, programs);
    this.parts = { machine, panel, programs, jobs, jog: new Jog(machine, panel) };
    this.remembered = stored.memory;
  }

  /** Whether anything is moving or waiting, and so needs `advance` to be called. */
  get busy(): boolean {
    return this.parts.jobs.isBusy || this.parts.jog.isMoving;
  }

  get machine(): Machine {
    return this.parts.machine.setup;
  }

  /** The same object until there is something to save. Positions on the move are not. */
  get memory(): Memory {
    const { machine, panel } = this.parts;
    const { partZero, tool, toolOffset } = machine.conditions;
    const { position, timerSeconds } = this.busy ? this.remembered : machine;
    const { selectedProgram, mdiHistory } = panel;
    const memory: Memory = {
      partZero,
      tool,
      toolOffset,
      position,
      selectedProgram,
      mdiHistory,
      partCount: machine.partCount,
      timerSeconds,
    };
    if (JSON.stringify(memory) !== JSON.stringify(this.remembered)) this.remembered = memory;
    return this.remembered;
  }

  /** Throws a `Refusal` if the request cannot be met now. */
  handle(request: ControlRequest): void {
    dispatch(this.parts, request.type, request);
  }

  /** Lets real time pass. The work done in one call is bounded, whatever the program. */
  advance(seconds: number): void {
    this.parts.jobs.advance(seconds);
    this.parts.jog.advance(seconds);
  }

  snapshot(): ControlSnapshot {
    return readOut(this.parts);
  }

  /** How a program started now would begin. */
  runStart(): RunStart {
    return this.parts.machine.runStart(this.parts.panel.skipSwitches);
  }
}
