import type { Machine } from '#core/machine/machine';
import { programFileName, type ProgramLibrary } from '#core/program/library';
import { ProgramMemory } from '#core/program/program-memory';
import type { RunStart } from '#core/simulation/simulate';
import { SimulatedMachine } from '#core/simulation/simulated-machine';
import { Jobs } from './jobs';
import { Jog } from './jog/jog';
import { type Memory, stateFrom } from './memory';
import { OperatorPanel } from './operator-panel';
import type { ControlParts } from './parts';
import type { ControlRequest } from './protocol/control-requests';
import type { ControlSnapshot } from './protocol/snapshot';
import { readOut } from './readout';
import { type Handlers, type RequestOf, requireReady } from './requests/handlers';
import { MANUAL_HANDLERS } from './requests/manual';
import { PLC_HANDLERS } from './requests/plc';
import { RUN_HANDLERS } from './requests/run';
import { SETTING_HANDLERS } from './requests/settings';
import type { SerialFeed } from './serial-feed';

const HANDLERS: Handlers = {
  ...RUN_HANDLERS,
  ...MANUAL_HANDLERS,
  ...SETTING_HANDLERS,
  ...PLC_HANDLERS,
};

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

  /** `keep` stores a program that another has written with OPEN and WRITE. */
  constructor(
    stored: { machine: Machine; memory: Memory },
    library: ProgramLibrary,
    keep?: (number: number, bytes: Uint8Array) => void,
  ) {
    const programs = new ProgramMemory(library, keep);
    const machine = new SimulatedMachine(stateFrom(stored.machine, stored.memory), programs);
    machine.restart();
    const panel = new OperatorPanel(stored.memory);
    const jobs = new Jobs(machine, panel);
    this.parts = { machine, panel, jobs, jog: new Jog(machine, panel) };
    this.remembered = stored.memory;
  }

  /** Whether anything is moving or waiting, and so needs `advance` to be called. */
  get busy(): boolean {
    return this.parts.jobs.isBusy || this.parts.jog.isMoving;
  }

  get machine(): Machine {
    return this.parts.machine.setup;
  }

  /** The same object until there is something to save. Values that a run keeps changing wait for it. */
  get memory(): Memory {
    const { machine, panel } = this.parts;
    const { partZero, tool, toolOffset, zones } = machine.conditions;
    const { position, timerSeconds, partCount, parameters } = this.busy
      ? this.remembered
      : { ...machine.status, position: machine.position };
    const { selectedProgram, mdiHistory } = panel;
    const memory: Memory = {
      partZero,
      tool,
      toolOffset,
      zones,
      parameters: { ...parameters },
      position,
      selectedProgram,
      mdiHistory,
      partCount,
      timerSeconds,
    };
    if (JSON.stringify(memory) !== JSON.stringify(this.remembered)) this.remembered = memory;
    return this.remembered;
  }

  /** Throws a `Refusal` if the request cannot be met now. */
  handle(request: ControlRequest): void {
    dispatch(this.parts, request.type, request);
  }

  /** CYCLE START for a program that is to come down the serial line. */
  executeFrom(feed: SerialFeed): void {
    requireReady(this.parts);
    this.parts.panel.selectedProgram = null;
    this.parts.jobs.start('program', feed.opening, feed);
  }

  /** For an MDI block that went to some other machine. */
  rememberBlock(block: string): void {
    this.parts.panel.rememberBlock(block.trim());
  }

  /** Lets real time pass. The work done in one call is bounded, whatever the program. */
  advance(seconds: number): void {
    this.parts.jobs.advance(seconds);
    this.parts.jog.advance(seconds);
  }

  snapshot(): ControlSnapshot {
    return readOut(this.parts);
  }

  isUsing(number: number): boolean {
    return this.parts.jobs.job?.execution.run.isUsing(programFileName(number)) ?? false;
  }

  localLevels(): readonly (readonly number[])[] {
    return this.parts.jobs.job?.execution.run.localLevels ?? [];
  }

  /** How a program started now would begin. */
  runStart(): RunStart {
    return { ...this.parts.machine.state(), panel: this.parts.panel.settings('program') };
  }
}
