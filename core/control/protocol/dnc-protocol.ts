import { z } from 'zod';
import { machineNameSchema, type Profile, profileSchema } from '#core/dnc/profile';
import type { Message } from '#core/messages/catalogue';
import { programNumberSchema } from './control-requests';
import { request } from './request';

const machine = machineNameSchema;
const number = programNumberSchema;

/** Where a drip feed is to begin: at a line of the program, the nth time that it is reached. */
const restartSchema = z.strictObject({ line: z.int().min(1), pass: z.int().min(1) });

export const dncRequestSchema = z.discriminatedUnion('type', [
  /** Adds a machine, or changes the one that `replaces` names. */
  request('saveMachine', { profile: profileSchema, replaces: machine.optional() }),
  request('deleteMachine', { machine }),
  request('listPorts', {}),

  /** Checks a program and makes its tape. Nothing is sent before `startTransfer`. */
  request('prepareTransfer', {
    machine,
    number,
    kind: z.enum(['send', 'drip']),
    restart: restartSchema.optional(),
  }),
  /** Takes the ticket of the machine's latest `prepareTransfer`. */
  request('startTransfer', { machine, ticket: z.int() }),
  /** Without `into`, a program is stored under a number that `Reception` then gives. */
  request('receive', { machine, into: number.optional() }),
  request('testCable', { machine }),
  request('pauseTransfer', { machine, paused: z.boolean() }),
  request('abortTransfer', { machine }),

  /** What has crossed the line since the byte count `after`, as far as it is still kept. */
  request('readMonitor', { machine, after: z.int().min(0) }),
  /** The stored program beside the version that the log entry's reception replaced. */
  request('compareVersions', { entry: z.int() }),
]);

export type DncRequest = z.infer<typeof dncRequestSchema>;

export interface DncAnswers {
  listPorts: readonly PortInfo[];
  prepareTransfer: TransferPlan;
  readMonitor: MonitorReading;
  compareVersions: readonly ComparedRow[];
}

export interface PortInfo {
  readonly path: string;
  readonly description: string;
}

/** What the operator is shown, and confirms, before the first byte leaves. */
export interface TransferPlan {
  readonly ticket: number;
  readonly totalBytes: number;
  /** If the control never holds the line. */
  readonly seconds: number;
  readonly isTranslated: boolean;
  /** Reasons to think again, such as too little memory. */
  readonly warnings: readonly Message[];
  /** What a translation took for granted. */
  readonly assumptions: readonly Message[];
  /** The blocks that lead up to a restart. */
  readonly preamble: readonly string[];
}

/** `live` is the stream of blocks to a control that is the panel's target, or from a PC to ours. */
export type TransferKind = 'send' | 'drip' | 'live' | 'receive' | 'cableTest';

export interface Transfer {
  readonly machine: string;
  readonly kind: TransferKind;
  readonly program: number | null;
  /** The name of the table that goes in place of a program. */
  readonly table?: string;
  /** What became of a table that was received. */
  readonly notes?: readonly Message[];
  /** `waiting` is for a first byte. `held` is the control's doing, `paused` the operator's. */
  readonly state: 'waiting' | 'active' | 'held' | 'paused' | 'done' | 'aborted' | 'failed';
  readonly bytes: number;
  readonly totalBytes: number | null;
  readonly currentBlock: string;
  /** The stored program's line that the current block comes from, or 0. */
  readonly line: number;
  readonly secondsLeft: number | null;
  readonly failure: Message | null;
  /** The likely cause of a failure, or of a transfer that is getting nowhere. */
  readonly diagnosis: Message | null;
}

export function isUnderWay({ state }: Pick<Transfer, 'state'>): boolean {
  return state !== 'done' && state !== 'aborted' && state !== 'failed';
}

/** Where a received program went. */
export type Reception =
  | { readonly kind: 'new' | 'unchanged'; readonly number: number }
  /** Both paths are relative to the program folder. */
  | { readonly kind: 'replaced'; readonly number: number; readonly earlier: string }
  | { readonly kind: 'partial'; readonly path: string };

/** One ended transfer, or one of the programs that a reception brought. */
export interface LogEntry {
  readonly id: number;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly machine: string;
  readonly kind: TransferKind;
  readonly program: number | null;
  readonly table?: string;
  readonly outcome: 'done' | 'aborted' | 'failed';
  readonly bytes: number;
  /** The last line sent, for a restart. */
  readonly line: number;
  readonly failure: Message | null;
  readonly reception: Reception | null;
}

export interface MonitorReading {
  /** To be given as `after` next time. */
  readonly count: number;
  readonly traffic: readonly { readonly way: 'out' | 'in'; readonly bytes: Uint8Array }[];
  readonly isOpen: boolean;
  /** Null while the port is closed, and on one that has no such wires. */
  readonly modemLines: Readonly<Record<'cts' | 'dsr' | 'dcd', boolean>> | null;
}

/** Two versions side by side. Long runs of equal lines are left out, and `gap` counts them. */
export type ComparedRow =
  | { readonly gap: number }
  | {
      readonly isChanged: boolean;
      readonly earlier: { readonly line: number; readonly text: string } | null;
      readonly later: { readonly line: number; readonly text: string } | null;
    };

export interface DncState {
  /** The first is the simulated 8055's own line, named `SIMULATED`, which cannot be deleted. */
  readonly machines: readonly Profile[];
  /** For each machine that has had one, the transfer under way or else the last. */
  readonly transfers: readonly Transfer[];
  /** The machines that are listening at this moment, and why any that should be is not. */
  readonly listeners: readonly { readonly machine: string; readonly failure: Message | null }[];
  /** The latest entry comes first. */
  readonly log: readonly LogEntry[];
}
