import { leastIncrement } from '#core/control/jog/jog';
import type { ControlRequest } from '#core/control/protocol/control-requests';
import { isUnderWay, type Transfer } from '#core/control/protocol/dnc-protocol';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import type { Target } from '#core/control/protocol/station-protocol';
import { selectorAt } from '#core/control/selector';
import { CommandedMachine } from '#core/control/target/commanded-machine';
import { mdiBlocks, openingBlock, stepBlocks } from '#core/control/target/hand-blocks';
import type { TapeSource } from '#core/dnc/tape-source';
import { AXIS, type AxisName } from '#core/geometry/axes';
import type { Machine } from '#core/machine/machine';
import { Refusal } from '#core/messages/refusal';
import type { Dnc } from '../dnc';
import type { ReadyTape } from '../tape/plans';
import { HandTape } from './hand-tape';

interface Parts {
  readonly dnc: Dnc;
  /** The simulated machine, whose axes and units are taken to be the real one's. */
  setup(): Machine;
  /** The state of the panel's own switches. */
  panel(): ControlSnapshot;
  transfer(): Transfer | undefined;
  onChange(): void;
}

/** What is being sent to the control: blocks by hand, or a program. */
type Stream = { readonly hand: HandTape } | { readonly program: number };

/** A real control that the panel's keys drive. It is disarmed whenever a stream to it ends. */
export class RealTarget {
  private isArmed = false;
  private stream: Stream | undefined;
  private isFinished = false;
  private commanded: CommandedMachine;
  /** When the last step will have been made, on `performance.now`'s clock. */
  private steppingUntil = 0;

  constructor(
    readonly machine: string,
    private readonly parts: Parts,
  ) {
    this.commanded = new CommandedMachine(parts.setup());
  }

  get isSending(): boolean {
    return this.stream !== undefined;
  }

  get state(): Target {
    return { machine: this.machine, isArmed: this.isArmed, unplaced: this.commanded.unplaced };
  }

  async arm(isArmed: boolean): Promise<void> {
    if (isArmed && this.parts.panel().emergencyStop) throw new Refusal('control:emergency-pressed');
    if (isArmed && !this.stream) {
      // Since the last stream, the control has been reset and its axes may have been moved.
      this.commanded = new CommandedMachine(this.parts.setup());
      this.isFinished = false;
    }
    this.isArmed = isArmed;
    if (!isArmed) await this.endStream();
  }

  async startProgram({ tape, program }: ReadyTape): Promise<void> {
    try {
      this.requireArmed();
      if (this.stream) throw new Refusal('target:streamOpen');
    } catch (error) {
      tape.close();
      throw error;
    }
    tape.onBlock = ({ text }) => this.commanded.take(text);
    await this.open({ program }, tape);
  }

  /** Tells whether the request is done with. If not, it is for the simulated control too. */
  async handle(request: ControlRequest): Promise<boolean> {
    switch (request.type) {
      case 'runBlock':
        await this.sendByHand(mdiBlocks(request.text));
        return true;
      case 'pressJog':
        await this.step(request.axis, request.direction);
        return true;
      case 'cycleStart':
        if (request.simulation) throw new Refusal('target:simulatedOnly');
        this.requireArmed();
        if (!this.stream) throw new Refusal('target:needsPlan');
        await this.pause(false);
        return true;
      case 'cycleStop':
        if (this.stream) await this.pause(true);
        return true;
      case 'reset':
      case 'restart':
        if (this.shown(this.parts.panel()).state === 'running')
          throw new Refusal('control:running');
        await this.arm(false);
        return false;
      case 'emergencyStop':
        if (request.pressed) this.breakOff();
        return false;
      case 'selectProgram':
        if (this.stream && 'program' in this.stream) throw new Refusal('control:running');
        this.isFinished = false;
        return false;
      case 'searchHome':
      case 'preset':
      case 'calibrateTool':
      case 'addWear':
      case 'spindleKey':
      case 'turnHandwheel':
        throw new Refusal('target:onlyByBlock');
      case 'setFirstBlock':
      case 'setStopCondition':
      case 'searchBlock':
      case 'inspect':
      case 'reposition':
      case 'runPendingFunctions':
      case 'retractCycle':
      case 'skipCycle':
        throw new Refusal('target:simulatedOnly');
      case 'setSwitch':
        throw new Refusal('target:ownSwitches');
      case 'setParameters':
      case 'replaceMachine':
        throw new Refusal('target:parameters');
      case 'setPlcValue':
      case 'setPlcBit':
        throw new Refusal('service:plc.realTarget');
      // The panel's own switches and tables. With no default, a new request fails to compile.
      case 'dismissAlarm':
      case 'noteKey':
      case 'turnSelector':
      case 'setClockRate':
      case 'holdJog':
      case 'releaseJog':
      case 'rapidKey':
      case 'stopJog':
      case 'setJogUnits':
      case 'editTables':
      case 'editValues':
      case 'replaceTables':
        return false;
    }
  }

  /** The panel's own switches, with what has been sent in place of the simulated machine. */
  shown(panel: ControlSnapshot): ControlSnapshot {
    const { stream } = this;
    const transfer = stream && this.parts.transfer();
    const program = stream && 'program' in stream ? stream.program : undefined;
    const isPaused = transfer?.state === 'paused';
    const { feed, spindle, ...commanded } = this.commanded.readOut();
    const sending = program === undefined ? 'idle' : 'running';
    return {
      ...panel,
      ...commanded,
      feed: { ...panel.feed, ...feed, actual: 0 },
      spindle: { ...panel.spindle, ...spindle, actual: 0 },
      state: panel.alarm ? 'alarm' : isPaused ? 'held' : sending,
      job: program === undefined ? (isPaused ? 'mdi' : null) : 'program',
      holdReason: isPaused ? 'cycleStop' : null,
      finished: this.isFinished,
      movesDone: 0,
      block:
        program !== undefined && transfer?.line
          ? { program, line: transfer.line, label: null }
          : null,
    };
  }

  private async step(name: AxisName, direction: 1 | -1): Promise<void> {
    const { selector, jogUnits, axes } = this.parts.panel();
    const { kind, value } = selectorAt(selector);
    if (kind !== 'step') throw new Refusal('target:stepsOnly');
    if (!axes.some((axis) => axis.name === name))
      throw new Refusal('faults:axis-absent', { axis: name });
    // The control would queue steps, and go on moving after the key had been left alone.
    if (performance.now() < this.steppingUntil) throw new Refusal('control:still-moving');
    const distance = direction * value * leastIncrement(AXIS[name], jogUnits);
    const { blocks, seconds } = stepBlocks(this.commanded, AXIS[name], distance, jogUnits);
    await this.sendByHand(blocks);
    this.steppingUntil = performance.now() + 1000 * seconds;
  }

  private async sendByHand(blocks: readonly string[]): Promise<void> {
    this.requireArmed();
    const { stream } = this;
    if (stream && 'program' in stream) throw new Refusal('target:programUnderWay');
    if (stream && (!stream.hand.isEmpty || this.parts.transfer()?.state !== 'active')) {
      throw new Refusal('target:notTaken');
    }
    const hand = stream?.hand ?? new HandTape(this.parts.dnc.profile(this.machine));
    hand.add(stream ? blocks : [openingBlock(this.commanded.machine.modes), ...blocks]);
    if (!stream) await this.open({ hand }, hand);
    for (const block of blocks) {
      const { partCount } = this.commanded.machine.status;
      this.commanded.take(block);
      // After M02 or M30 the control reads no more.
      if (this.commanded.machine.status.partCount > partCount) hand.end();
    }
  }

  private async open(stream: Stream, tape: TapeSource): Promise<void> {
    const program = 'program' in stream ? stream.program : null;
    const close = (outcome?: Transfer): void => {
      this.stream = undefined;
      this.isArmed = false;
      this.isFinished = program !== null && outcome?.state === 'done';
      if (outcome?.state !== 'done') this.commanded.forgetPositions();
      this.parts.onChange();
    };
    this.stream = stream;
    try {
      const about = { kind: program === null ? 'live' : 'drip', program } as const;
      void (await this.parts.dnc.send(this.machine, tape, about)).ended.then(close);
    } catch (error) {
      close();
      throw error;
    }
  }

  /** Blocks by hand end as a program does. Nothing that is still waiting to leave is sent. */
  private async endStream(): Promise<void> {
    const { stream } = this;
    if (!stream) return;
    if ('hand' in stream && stream.hand.isEmpty && this.parts.transfer()?.state === 'active') {
      stream.hand.add(['M30']);
      stream.hand.end();
    } else await this.parts.dnc.abort(this.machine);
  }

  private breakOff(): void {
    this.isArmed = false;
    if (this.stream) void this.parts.dnc.abort(this.machine);
  }

  private async pause(paused: boolean): Promise<void> {
    const transfer = this.parts.transfer();
    if (!transfer || !isUnderWay(transfer)) return;
    await this.parts.dnc.handle({ type: 'pauseTransfer', machine: this.machine, paused });
  }

  private requireArmed(): void {
    if (!this.isArmed) throw new Refusal('target:notArmed');
  }
}
