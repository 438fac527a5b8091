import type { Machine } from '#core/machine/machine';
import type { Source } from '#core/path/moves';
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
import { INSPECTION_HANDLERS } from './requests/inspection';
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
  ...INSPECTION_HANDLERS,
};

/** RETRACYC and SKIPCYCL. A builder's PLC would set them from two buttons, and clear them again. */
const CYCLE_MARKS: Readonly<Record<string, ControlRequest>> = {
  M5065: { type: 'retractCycle' },
  M5064: { type: 'skipCycle' },
};

function isIn({ program, call }: Source, file: string): boolean {
  return program.name === file || (call !== null && isIn(call.caller, file));
}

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
    const { position, timerSeconds, partCount, parameters, interruptedAt } = this.busy
      ? this.remembered
      : { ...machine.status, position: machine.position, interruptedAt: panel.interruptedAt };
    const { selectedProgram, mdiHistory } = panel;
    const memory: Memory = {
      partZero,
      tool,
      toolOffset,
      zones,
      parameters: { ...parameters },
      position,
      selectedProgram,
      interruptedAt,
      mdiHistory,
      partCount,
      timerSeconds,
    };
    if (JSON.stringify(memory) !== JSON.stringify(this.remembered)) this.remembered = memory;
    return this.remembered;
  }

  /** Throws a `Refusal` if the request cannot be met now. */
  handle(request: ControlRequest): void {
    const isMarkSet = request.type === 'setPlcValue' && request.value === 1;
    const meant = (isMarkSet ? CYCLE_MARKS[request.name] : undefined) ?? request;
    dispatch(this.parts, meant.type, meant);
    if (!this.parts.jobs.errand) this.parts.jobs.program?.interruption?.review();
  }

  /** CYCLE START for a program that is to come down the serial line. */
  executeFrom(feed: SerialFeed): void {
    requireReady(this.parts);
    const { panel, jobs } = this.parts;
    panel.selectedProgram = panel.firstLine = panel.stopCondition = panel.interruptedAt = null;
    jobs.startProgram(feed.opening, { feed });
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

  /** Everything stops where it is, so that `memory` has the place. */
  powerOff(): void {
    this.parts.jobs.abandon();
    this.parts.jog.halt();
  }

  snapshot(): ControlSnapshot {
    return readOut(this.parts);
  }

  isUsing(number: number): boolean {
    const { program } = this.parts.jobs;
    const file = programFileName(number);
    const isAhead = program?.execution?.sourcesAhead.some((source) => isIn(source, file)) ?? false;
    return isAhead || (program?.subject.run.isUsing(file) ?? false);
  }

  localLevels(): readonly (readonly number[])[] {
    return this.parts.jobs.program?.subject.run.localLevels ?? [];
  }

  /** `runStart`, with the first block and the type of simulation that the operator has chosen. */
  previewStart(): RunStart {
    const start = this.runStart();
    return {
      ...start,
      panel: { ...start.panel, ...this.parts.panel.outset(this.parts.panel.simulation) },
    };
  }

  /** How a program started now would begin. */
  runStart(): RunStart {
    return { ...this.parts.machine.state(), panel: this.parts.panel.settings('program') };
  }
}
