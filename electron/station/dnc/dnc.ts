import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type {
  ComparedRow,
  DncRequest,
  DncState,
  Transfer,
} from '#core/control/protocol/dnc-protocol';
import { isSameName, withMachine, withoutMachine } from '#core/dnc/machine-list';
import type { Profile } from '#core/dnc/profile';
import type { TapeSource } from '#core/dnc/tape-source';
import { Refusal } from '#core/messages/refusal';
import { ProgramText } from '#core/program/program-text';
import { readUserFile } from '../files';
import type { DataFolder } from '../storage/data-folder';
import { testCable } from './cable-test';
import { Channel, type Ending, type Surroundings, type Task } from './channel';
import { compareVersions } from './compare-versions';
import { listPorts } from './port-list';
import { Ports } from './ports';
import { type Received, receiveTape } from './receive-tape';
import { sendTape } from './send-tape';
import { storeReception } from './store-reception';
import { type LineSink, streamTape } from './stream-tape';
import { withTransfer } from './transfer-log';

interface Parts {
  readonly data: DataFolder;
  publish(state: DncState): void;
  /** Keeps the computer from sleeping until the function that it returns is called. */
  keepAwake(): (() => void) | undefined;
  onProgramsChanged(): void;
}

/** The station's machines and their lines. Each has one transfer at a time, and all work at once. */
export class Dnc {
  private channels: Channel[];
  private readonly surroundings: Surroundings;
  private published: DncState | undefined;

  constructor(private readonly parts: Parts) {
    const { machines, log } = parts.data;
    this.surroundings = {
      ports: new Ports(),
      keepAwake: () => parts.keepAwake(),
      store: (received) => this.store(received),
      log: (transfer, arrivals) => log.set(withTransfer(log.value, transfer, arrivals)),
      onChange: () => this.publish(),
    };
    this.channels = machines.value.map((profile) => new Channel(profile, this.surroundings));
    this.publish();
    for (const channel of this.channels) void channel.listenAfresh();
  }

  /** A transfer is under way. Listening does not count. */
  get isBusy(): boolean {
    return this.channels.some((channel) => channel.isBusy);
  }

  async handle(
    request: Exclude<DncRequest, { type: 'prepareTransfer' | 'startTransfer' }>,
  ): Promise<unknown> {
    switch (request.type) {
      case 'saveMachine':
        return this.saveMachine(request.profile, request.replaces);
      case 'deleteMachine':
        return this.deleteMachine(request.machine);
      case 'listPorts':
        return listPorts();
      case 'receive':
        return this.receive(request.machine, request.into);
      case 'testCable':
        return this.testCable(request.machine);
      case 'pauseTransfer':
        this.channel(request.machine).pause(request.paused);
        return undefined;
      case 'abortTransfer':
        return this.abort(request.machine);
      case 'readMonitor':
        return this.channel(request.machine).monitor.read(request.after);
      case 'compareVersions':
        return this.compare(request.entry);
    }
  }

  profile(name: string): Profile {
    return this.channel(name).profile;
  }

  /** Resolves once the port is open. The tape is closed however it ends, and `ended` never rejects. */
  async send(
    machine: string,
    tape: TapeSource,
    about: { kind: 'send' | 'drip' | 'live'; program: number | null },
  ): Promise<{ ended: Promise<Transfer> }> {
    try {
      return await this.channel(machine).start({
        ...about,
        purpose: 'sending',
        run: async (session) => ({
          outcome: await sendTape(tape, session, about.kind !== 'send').finally(() => tape.close()),
        }),
      });
    } catch (error) {
      tape.close();
      throw error;
    }
  }

  /** Takes in one program, and hands over its lines as they come. */
  async stream(machine: string, sink: LineSink): Promise<{ ended: Promise<Transfer> }> {
    return this.channel(machine).start({
      kind: 'live',
      program: null,
      purpose: 'receiving',
      run: async (session) => ({ outcome: await streamTape(sink, session) }),
    });
  }

  /** Resolves once the port is open. */
  async start(machine: string, task: Task): Promise<void> {
    await this.channel(machine).start(task);
  }

  async abort(machine: string): Promise<void> {
    await this.channel(machine).abort();
  }

  async close(): Promise<void> {
    await Promise.all(this.channels.map((channel) => channel.close()));
  }

  private channel(name: string): Channel {
    const found = this.channels.find(({ profile }) => isSameName(profile.name, name));
    if (!found) throw new Refusal('dnc:machine.missing', { machine: name });
    return found;
  }

  private async saveMachine(profile: Profile, replaces: string | undefined): Promise<void> {
    const { machines } = this.parts.data;
    const changed = replaces === undefined ? undefined : this.channel(replaces);
    changed?.requireIdle();
    machines.set(withMachine(machines.value, profile, changed?.profile.name));
    const channel = changed ?? new Channel(profile, this.surroundings);
    if (!changed) this.channels.push(channel);
    channel.profile = profile;
    channel.transfer &&= { ...channel.transfer, machine: profile.name };
    await channel.listenAfresh();
  }

  private async deleteMachine(name: string): Promise<void> {
    const { machines } = this.parts.data;
    const channel = this.channel(name);
    channel.requireIdle();
    machines.set(withoutMachine(machines.value, name));
    this.channels = this.channels.filter((other) => other !== channel);
    this.publish();
    await channel.close();
  }

  private async receive(machine: string, into: number | undefined): Promise<void> {
    await this.start(machine, {
      kind: 'receive',
      program: into ?? null,
      purpose: 'receiving',
      run: async (session) => this.store(await receiveTape(session), into),
    });
  }

  private async testCable(machine: string): Promise<void> {
    await this.start(machine, {
      kind: 'cableTest',
      program: null,
      purpose: 'testing',
      run: async (session) => ({ outcome: await testCable(session) }),
    });
  }

  /** A program that arrived whole but could not be written has not been received. */
  private store({ outcome, programs }: Received, into?: number): Ending {
    const arrivals = storeReception(this.parts.data.programs, programs, into);
    if (arrivals.length > 0) this.parts.onProgramsChanged();
    const failure = arrivals.find(({ reception }) => !reception)?.failure;
    return { outcome: failure ? { ...outcome, state: 'failed', failure } : outcome, arrivals };
  }

  private compare(entry: number): ComparedRow[] {
    const { log, programs } = this.parts.data;
    const reception = log.value.find(({ id }) => id === entry)?.reception;
    if (reception?.kind !== 'replaced') throw new Refusal('dnc:compare.nothingReplaced');
    const earlier = readUserFile(join(programs.path, reception.earlier));
    const later = programs.require(reception.number);
    return compareVersions(new ProgramText(reception.earlier, earlier), later);
  }

  private publish(): void {
    const { machines, log } = this.parts.data;
    const state: DncState = {
      machines: machines.value,
      transfers: this.channels.flatMap(({ transfer }) => transfer ?? []),
      listeners: this.channels.flatMap(({ profile, listeningFailure: failure }) =>
        failure === undefined ? [] : { machine: profile.name, failure },
      ),
      log: log.value,
    };
    // A control may hold the line for hours, in which nothing changes.
    if (isDeepStrictEqual(state, this.published)) return;
    this.published = state;
    this.parts.publish(state);
  }
}
