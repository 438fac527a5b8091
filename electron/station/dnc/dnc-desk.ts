import type { ControlRequest } from '#core/control/protocol/control-requests';
import type { DncRequest, DncState } from '#core/control/protocol/dnc-protocol';
import { SerialFeed } from '#core/control/serial-feed';
import { isSameName } from '#core/dnc/machine-list';
import { SIMULATED, speaksFagor } from '#core/dnc/profile';
import { Refusal } from '#core/messages/refusal';
import type { ControlRunner } from '../control-runner';
import type { PublishedState } from '../published-state';
import type { DataFolder } from '../storage/data-folder';
import type { Workers } from '../workers/workers';
import { Dnc } from './dnc';
import { receivingTable, requireTablesOn, sendingTable, type TableTaker } from './table-tasks';
import { Plans } from './tape/plans';
import { RealTarget } from './target/real-target';

interface Parts {
  readonly data: DataFolder;
  readonly state: PublishedState;
  readonly control: ControlRunner;
  readonly workers: Workers;
  readonly keepAwake: () => (() => void) | undefined;
  readonly onProgramsChanged: () => void;
}

/** Joins the serial lines to the programs and the control, and knows which machine the keys drive. */
export class DncDesk {
  private readonly dnc: Dnc;
  private readonly plans: Plans;
  private lines: DncState | undefined;
  private target: RealTarget | undefined;

  constructor(private readonly parts: Parts) {
    this.plans = new Plans(parts.workers);
    this.dnc = new Dnc({
      ...parts,
      publish: (dnc) => {
        this.lines = dnc;
        parts.state.publish({ dnc });
        if (this.target) this.showTarget();
      },
    });
  }

  get isBusy(): boolean {
    return this.dnc.isBusy;
  }

  get hasRealTarget(): boolean {
    return this.target !== undefined;
  }

  async handle(request: DncRequest): Promise<unknown> {
    const { dnc, plans, target } = this;
    switch (request.type) {
      case 'prepareTransfer':
        return plans.prepare(request, dnc.profile(request.machine), this.parts.control.runStart());
      case 'startTransfer': {
        const ready = plans.take(dnc.profile(request.machine), request.ticket);
        const isDriven = target && this.isTarget(request.machine) && ready.kind === 'drip';
        await (isDriven
          ? target.startProgram(ready)
          : dnc.send(request.machine, ready.tape, ready));
        return null;
      }
      case 'saveMachine':
      case 'deleteMachine': {
        const changed = request.type === 'saveMachine' ? request.replaces : request.machine;
        if (this.isTarget(changed)) throw new Refusal('target:inUse', { machine: changed ?? '' });
        return dnc.handle(request);
      }
      default:
        return dnc.handle(request);
    }
  }

  async sendTable(machine: string, table: string, lines: readonly string[]): Promise<void> {
    requireTablesOn(this.dnc.profile(machine));
    await this.dnc.start(machine, sendingTable(table, lines));
  }

  async receiveTable(machine: string, table: string, take: TableTaker): Promise<void> {
    requireTablesOn(this.dnc.profile(machine));
    await this.dnc.start(machine, receivingTable(table, take));
  }

  /** Passes a key to whichever machine is the target. */
  async press(request: ControlRequest): Promise<void> {
    const { control } = this.parts;
    if (!this.target) {
      control.handle(request);
      return;
    }
    try {
      if (!(await this.target.handle(request))) control.handle(request);
      else if (request.type === 'runBlock') control.rememberBlock(request.text);
    } finally {
      this.showTarget();
    }
  }

  chooseTarget(machine: string | null): void {
    const { control } = this.parts;
    if (this.target?.isSending) throw new Refusal('target:stillSending');
    const profile =
      machine === null || machine === SIMULATED ? undefined : this.dnc.profile(machine);
    if (profile && !speaksFagor(profile))
      throw new Refusal('target:notFagor', { machine: profile.name });
    if (profile && !control.isAtRest) throw new Refusal('target:simulationRunning');
    this.target =
      profile &&
      new RealTarget(profile.name, {
        dnc: this.dnc,
        setup: () => control.runStart().setup,
        panel: () => control.snapshot(),
        transfer: () => this.lines?.transfers.find((transfer) => transfer.machine === profile.name),
        onChange: () => this.showTarget(),
      });
    this.showTarget();
  }

  async armTarget(isArmed: boolean): Promise<void> {
    if (!this.target) throw new Refusal('target:noneChosen');
    await this.target.arm(isArmed).finally(() => this.showTarget());
  }

  /** The simulated 8055 runs what comes down its own line. */
  async executeFromLine(): Promise<void> {
    const { control } = this.parts;
    if (this.target) throw new Refusal('target:simulatedOnly');
    const feed = new SerialFeed();
    const { ended } = await this.dnc.stream(SIMULATED, feed);
    let isOpen = true;
    void ended.then(({ state }) => {
      isOpen = false;
      feed.close(state === 'done');
    });
    const breakOff = (): void => void (isOpen && this.dnc.abort(SIMULATED));
    try {
      control.executeFrom(feed, (isFinished) => (isFinished ? feed.ignoreRest() : breakOff()));
    } catch (error) {
      breakOff();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.plans.close();
    await this.dnc.close();
  }

  private isTarget(machine: string | undefined): boolean {
    return (
      this.target !== undefined && machine !== undefined && isSameName(machine, this.target.machine)
    );
  }

  private showTarget(): void {
    const { target } = this;
    this.parts.state.publish({ target: target?.state ?? null });
    this.parts.control.showThrough(target && ((snapshot) => target.shown(snapshot)));
  }
}
