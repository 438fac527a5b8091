import { isDeepStrictEqual } from 'node:util';
import { Control } from '#core/control/control';
import type { ControlRequest } from '#core/control/protocol/control-requests';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import type { SerialFeed } from '#core/control/serial-feed';
import type { ProgramEntry } from '#core/control/protocol/station-protocol';
import type { ProgramText } from '#core/program/program-text';
import type { RunStart } from '#core/simulation/simulate';
import { Clock } from './clock';
import { Previewer } from './previewer';
import type { PublishedState } from './published-state';
import { reasonFor } from './replies';
import type { DataFolder } from './storage/data-folder';
import { replaceFile, writeWholeNow } from './storage/replace-file';
import type { Workers } from './workers/workers';

type Lens = (snapshot: ControlSnapshot) => ControlSnapshot;

/** Runs the control in real time, and keeps its screen, its files and its preview up to date. */
export class ControlRunner {
  private control: Control;
  private readonly clock: Clock;
  private readonly previewer: Previewer;
  /** What the preview depended on when last looked at. A jog alone does not redraw it. */
  private previewInputs: readonly unknown[] = [];
  private lens: Lens | undefined;
  private onRunOver: ((isFinished: boolean) => void) | undefined;
  /** What running programs last stored with OPEN and WRITE. */
  private readonly written = new Map<number, ProgramText>();

  constructor(
    private readonly data: DataFolder,
    workers: Workers,
    private readonly state: PublishedState,
  ) {
    this.control = this.storedControl();
    this.previewer = new Previewer(workers, state);
    this.clock = new Clock(() => this.control, {
      onFrame: () => this.refresh(),
      onError: (error) => {
        state.addNotice(reasonFor(error));
        this.control.handle({ type: 'emergencyStop', pressed: true });
      },
    });
    this.refresh();
  }

  get isAtRest(): boolean {
    return !this.control.busy && this.control.snapshot().job === null;
  }

  snapshot(): ControlSnapshot {
    return this.control.snapshot();
  }

  /** Whether the run under way is in this program, or will come back to it. */
  isUsing(number: number): boolean {
    return this.control.isUsing(number);
  }

  /** The local parameters of levels 1 and up, as far as the run under way has opened any. */
  localLevels(): readonly (readonly number[])[] {
    return this.control.localLevels();
  }

  runStart(): RunStart {
    return this.control.runStart();
  }

  /** Has the screen show something else than the simulated machine, or with nothing, that again. */
  showThrough(lens: Lens | undefined): void {
    this.lens = lens;
    this.refresh();
  }

  rememberBlock(block: string): void {
    this.control.rememberBlock(block);
  }

  /** `onOver` is told whether the program reached its end. */
  executeFrom(feed: SerialFeed, onOver: (isFinished: boolean) => void): void {
    this.control.executeFrom(feed);
    this.onRunOver = onOver;
    this.clock.wake();
    this.refresh();
  }

  handle(request: ControlRequest): void {
    const isStart = request.type === 'cycleStart' || request.type === 'searchBlock';
    const start = isStart && this.isAtRest ? this.control.previewStart() : undefined;
    try {
      this.control.handle(request);
      const ignoresRadius = this.control.snapshot().simulation === 'theoretical';
      if (start) this.preview({ ...start, panel: { ...start.panel, ignoresRadius } });
    } finally {
      this.clock.wake();
      this.refresh();
    }
  }

  /** Takes in a change of the stored programs. */
  setDirectory(directory: readonly ProgramEntry[]): void {
    const before = this.selectedEntry;
    this.state.publish({ directory });
    const isRunning = this.control.snapshot().block !== null;
    // The listing would otherwise highlight lines of a text that is not the one running.
    if (isRunning && before && !isDeepStrictEqual(before, this.selectedEntry)) {
      const values = { number: before.number };
      this.state.addNotice({ key: 'station:program.changedInRun', values });
    }
    this.refresh();
  }

  /** As after switching off and on, with whatever the data folder now holds. */
  reload(): void {
    this.control = this.storedControl();
    this.refresh();
  }

  stop(): void {
    this.control.powerOff();
    this.refresh();
    this.clock.stop();
    this.previewer.stop();
  }

  private storedControl(): Control {
    const { machine, memory, programs } = this.data;
    const stored = { machine: machine.value, memory: memory.value };
    return new Control(stored, programs, (...written) => this.keep(...written));
  }

  /** A loop may write one program over and over. Only what it held before is worth a copy. */
  private keep(number: number, bytes: Uint8Array): void {
    const { programs } = this.data;
    const isOurs = programs.open(number) === this.written.get(number);
    (isOurs ? writeWholeNow : replaceFile)(programs.pathOf(number), bytes);
    programs.rescan();
    this.written.set(number, programs.require(number));
  }

  private get selectedEntry(): ProgramEntry | undefined {
    const { selectedProgram } = this.control.memory;
    return this.state.directory.find(({ number }) => number === selectedProgram);
  }

  private refresh(): void {
    const { machine, memory } = this.control;
    const control = this.control.snapshot();
    this.data.machine.set(machine);
    this.data.memory.set(memory);
    this.state.publish({ control: this.lens?.(control) ?? control, machine });
    if (control.job === null || control.alarm) {
      const { onRunOver } = this;
      this.onRunOver = undefined;
      onRunOver?.(control.finished);
    }

    if (control.job !== null) return;
    const start = this.control.previewStart();
    const { selectedProgram, switches, firstLine } = control;
    const inputs = [
      selectedProgram,
      switches,
      firstLine,
      start.panel.ignoresRadius,
      machine,
      this.state.directory,
    ];
    if (inputs.some((input, index) => input !== this.previewInputs[index])) {
      this.previewInputs = inputs;
      this.preview(start);
    }
  }

  private preview(start: RunStart): void {
    const { directory } = this.state;
    const entry = this.selectedEntry;
    this.previewer.show(entry && { program: entry.number, start, directory });
  }
}
