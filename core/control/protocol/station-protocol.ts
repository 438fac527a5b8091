import { z } from 'zod';
import type { Machine } from '#core/machine/machine';
import type { Message } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import type { Header } from '#core/program/header';
import { type LineSettings, lineSettingsSchema } from '#core/dnc/line-settings';
import type { Toolpath } from '#core/simulation/toolpath';
import { controlRequestSchema, programNumberSchema, request } from './control-requests';
import type { ControlSnapshot } from './snapshot';

const number = programNumberSchema;

export const requestSchema = z.discriminatedUnion('type', [
  controlRequestSchema,
  request('readLines', { number, first: z.int().min(1), count: z.int().min(1).max(500) }),
  /** Stores a dropped or uploaded file under a free number. Nothing is overwritten. */
  request('importProgram', { fileName: z.string().max(1024), bytes: z.instanceof(Uint8Array) }),
  request('readProgram', { number }),
  /** These three need `StationState.host.desktop`. */
  request('importByDialog', {}),
  request('exportByDialog', { number }),
  request('showProgramFolder', {}),
  request('listPorts', {}),
  request('setLine', { line: lineSettingsSchema }),
  request('sendProgram', { number }),
  request('abortTransfer', {}),
  request('dismissNotices', {}),
]);

export type Request = z.infer<typeof requestSchema>;

/** What the requests that answer with something answer. */
interface Answers {
  readLines: { readonly lines: readonly string[]; readonly lineCount: number };
  importProgram: { readonly number: number };
  readProgram: { readonly fileName: string; readonly bytes: Uint8Array };
  /** Empty when the dialog was cancelled. */
  importByDialog: { readonly numbers: readonly number[] };
  /** Null when the dialog was cancelled. */
  exportByDialog: { readonly path: string | null };
  listPorts: readonly PortInfo[];
}

export type AnswerTo<Type extends Request['type']> = Type extends keyof Answers
  ? Answers[Type]
  : null;

export type Reply<Answer> =
  | { readonly ok: true; readonly answer: Answer }
  | {
      readonly ok: false;
      readonly reason: Message;
      /** Present when a block is at fault: one typed in MDI, or one in a program to be sent. */
      readonly diagnostic?: Diagnostic;
    };

export interface ProgramEntry extends Header {
  readonly number: number;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

export interface PortInfo {
  readonly path: string;
  readonly description: string;
}

export interface Transfer {
  readonly program: number;
  /** `paused` is the receiver's doing, by XOFF or CTS. */
  readonly state: 'sending' | 'paused' | 'sent' | 'aborted' | 'failed';
  readonly sentBytes: number;
  readonly totalBytes: number;
  readonly currentBlock: string;
  readonly secondsLeft: number;
  readonly failure: Message | null;
}

/** All that the panel draws. The first update carries every field, later ones those that changed. */
export interface StationState {
  readonly host: { readonly desktop: boolean; readonly programFolder: string };
  readonly control: ControlSnapshot;
  readonly machine: Machine;
  readonly directory: readonly ProgramEntry[];
  /** The selected program's path, from where the machine stood when it was chosen or started. */
  readonly preview: { readonly program: number; readonly toolpath: Toolpath } | null;
  readonly line: LineSettings;
  readonly transfer: Transfer | null;
  /** Troubles that no request caused, such as a damaged table file or a failed save. */
  readonly notices: readonly Message[];
}

/** The renderer's end of the connection: Electron IPC, or a WebSocket in a browser. */
export interface StationLink {
  /** Never rejects: a lost connection is a reply like any other refusal. */
  request<R extends Request>(request: R): Promise<Reply<AnswerTo<R['type']>>>;
  listen(listener: {
    onUpdate(update: Partial<StationState>): void;
    onConnection(connected: boolean): void;
  }): void;
}
