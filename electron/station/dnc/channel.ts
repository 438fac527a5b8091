import type { Transfer } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { reasonFor } from '../replies';
import type { Line } from './line';
import { Listener } from './listener';
import { Monitor } from './monitor';
import type { Ports, Purpose } from './ports';
import { type Received, receiveTape } from './receive-tape';
import { NOT_BEGUN, type Outcome, type Progress, type Session } from './session';
import type { Arrival } from './store-reception';

export interface Ending {
  readonly outcome: Outcome;
  /** What a reception brought. */
  readonly arrivals?: readonly Arrival[];
}

type Subject = Pick<Transfer, 'kind' | 'program' | 'table'>;

export interface Task extends Subject {
  readonly purpose: Purpose;
  run(session: Session): Promise<Ending>;
}

export interface Surroundings {
  readonly ports: Ports;
  /** Keeps the computer from sleeping until the function that it returns is called. */
  keepAwake(): (() => void) | undefined;
  store(received: Received): Ending;
  log(transfer: Transfer & Outcome, arrivals: readonly Arrival[]): void;
  onChange(): void;
}

/** One machine's line: its transfers, one at a time, and the listening between them. */
export class Channel {
  readonly monitor = new Monitor();
  /** The transfer under way, or else the last. */
  transfer: Transfer | undefined;

  private job: { readonly abort: AbortController; readonly over: Promise<unknown> } | undefined;
  private listener: Listener | undefined;
  /** Settles when every listener that was stopped has let go of the port. */
  private released: Promise<unknown> = Promise.resolve();
  private isOverhearing = false;
  private isPaused = false;
  private isClosed = false;

  constructor(
    public profile: Profile,
    private readonly surroundings: Surroundings,
  ) {}

  get isBusy(): boolean {
    return this.job !== undefined || this.isOverhearing;
  }

  /** As `Listener.failure`, and undefined too when there is no listener. */
  get listeningFailure(): Message | null | undefined {
    return this.listener?.failure;
  }

  requireIdle(): void {
    if (this.isClosed) throw new Refusal('station:request.notConnected');
    if (this.isBusy) throw new Refusal('dnc:transfer.busy', { machine: this.profile.name });
  }

  /** Resolves once the port is open, long before the end. */
  async start(task: Task): Promise<{ ended: Promise<Transfer> }> {
    this.requireIdle();
    const abort = new AbortController();
    const opening = this.stopListening().then(() => this.open(task.purpose, abort.signal));
    const ended = opening.then(
      (line) => this.carryOut(task, line, abort.signal),
      (error: unknown) => {
        this.release();
        throw error;
      },
    );
    this.job = { abort, over: ended.catch(() => undefined) };
    this.isPaused = false;
    // An earlier "done" must not stand beside a refusal of this transfer.
    this.transfer = undefined;
    this.surroundings.onChange();
    await opening;
    return { ended };
  }

  pause(isPaused: boolean): void {
    this.isPaused = isPaused;
  }

  /** Resolves when the transfer has let go of the port. */
  async abort(): Promise<void> {
    const { job } = this;
    job?.abort.abort();
    await (job ? job.over : this.isOverhearing && this.listenAfresh());
  }

  /** Brings the listening into line with the profile. */
  async listenAfresh(): Promise<void> {
    await this.stopListening();
    this.listen();
    this.surroundings.onChange();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.abort(), this.stopListening()]);
  }

  private async open(purpose: Purpose, signal: AbortSignal): Promise<Line> {
    return this.monitor.watch(await this.surroundings.ports.open(this.profile, purpose, signal));
  }

  private async carryOut(task: Task, line: Line, signal: AbortSignal): Promise<Transfer> {
    const allowSleep = this.surroundings.keepAwake();
    const onProgress = (progress: Progress): void => this.show(task, progress);
    onProgress({ ...NOT_BEGUN, state: task.purpose === 'receiving' ? 'waiting' : 'active' });
    const ending = await task
      .run({ line, signal, onProgress, profile: this.profile, isPaused: () => this.isPaused })
      .catch((error: unknown): Ending => {
        const last = this.transfer ?? NOT_BEGUN;
        return { outcome: { ...last, state: 'failed', failure: reasonFor(error) } };
      });
    await line.close();
    allowSleep?.();
    this.release();
    return this.conclude(task, ending);
  }

  private release(): void {
    this.job = undefined;
    this.listen();
  }

  private listen(): void {
    if (!this.profile.isListening || this.isClosed || this.job || this.listener) return;
    this.listener = new Listener({
      port: this.profile.port,
      open: (signal) => this.released.then(() => this.open('listening', signal)),
      receive: (line, signal) => this.overhear(line, signal),
      onChange: () => this.surroundings.onChange(),
    });
  }

  private stopListening(): Promise<unknown> {
    if (this.listener) this.released = this.listener.stop();
    this.listener = undefined;
    return this.released;
  }

  /** Listening becomes a transfer only when a program begins to arrive. */
  private async overhear(line: Line, signal: AbortSignal): Promise<boolean> {
    const subject: Subject = { kind: 'receive', program: null };
    let allowSleep: (() => void) | undefined;
    const onProgress = (progress: Progress): void => {
      if (progress.state === 'waiting') return;
      if (!this.isOverhearing) allowSleep = this.surroundings.keepAwake();
      this.isOverhearing = true;
      this.show(subject, progress);
    };
    const session = { line, signal, onProgress, profile: this.profile, isPaused: () => false };
    const received = await receiveTape(session).finally(() => {
      this.isOverhearing = false;
      allowSleep?.();
    });
    if (received.programs.length > 0) this.conclude(subject, this.surroundings.store(received));
    return !received.isLineLost;
  }

  private show({ kind, program, table }: Subject, progress: Progress): void {
    this.transfer = { ...progress, machine: this.profile.name, kind, program, table };
    this.surroundings.onChange();
  }

  private conclude(subject: Subject, { outcome, arrivals = [] }: Ending): Transfer {
    const program = arrivals.find((one) => one.program !== null)?.program ?? subject.program;
    const { kind, table } = subject;
    const transfer = { ...outcome, machine: this.profile.name, kind, program, table };
    this.transfer = transfer;
    this.surroundings.log(transfer, arrivals);
    this.surroundings.onChange();
    return transfer;
  }
}
