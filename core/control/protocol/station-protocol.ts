import { z } from 'zod';
import type { AxisName } from '#core/geometry/axes';
import type { Machine } from '#core/machine/machine';
import type { Message } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import type { Header } from '#core/program/header';
import { machineNameSchema } from '#core/dnc/profile';
import type { Toolpath } from '#core/simulation/toolpath';
import { controlRequestSchema, programNumberSchema } from './control-requests';
import { type Preferences, preferencesSchema } from './preferences';
import { request } from './request';
import { type DncAnswers, dncRequestSchema, type DncState } from './dnc-protocol';
import { type EditAnswers, editRequestSchema } from './edit-protocol';
import { type ServiceAnswers, serviceRequestSchema } from './service-protocol';
import { type TableAnswers, tableRequestSchema } from './table-protocol';
import type { ControlSnapshot } from './snapshot';

const number = programNumberSchema;

export const requestSchema = z.discriminatedUnion('type', [
  controlRequestSchema,
  dncRequestSchema,
  editRequestSchema,
  tableRequestSchema,
  serviceRequestSchema,
  request('readLines', { number, first: z.int().min(1), count: z.int().min(1).max(500) }),
  /** Stores a dropped or uploaded file under a free number. Nothing is overwritten. */
  request('importProgram', { fileName: z.string().max(1024), bytes: z.instanceof(Uint8Array) }),
  request('readProgram', { number }),
  /** These four need `StationState.host.desktop`. */
  request('importByDialog', {}),
  request('exportByDialog', { number }),
  request('saveByDialog', {
    fileName: z.string().regex(/^[\w .-]{1,80}$/),
    bytes: z.instanceof(Uint8Array),
  }),
  request('showProgramFolder', {}),
  /** Stores a program's path as plain blocks, under the next free number. */
  request('translateProgram', { number }),
  /** Has the simulated 8055 run what comes down its own serial line. */
  request('executeFromLine', {}),
  /** Null is the simulated machine. A new target is never armed. */
  request('chooseTarget', { machine: machineNameSchema.nullable() }),
  request('armTarget', { armed: z.boolean() }),
  request('dismissNotices', {}),
  request('setPreferences', preferencesSchema.partial().shape),
]);

export type Request = z.infer<typeof requestSchema>;

interface RequestFamily {
  readonly options: readonly { readonly shape: { readonly type: { readonly value: string } } }[];
}

export function belongsTo<Family extends z.ZodType<Request> & RequestFamily>(
  family: Family,
  request: Request,
): request is z.infer<Family> {
  return family.options.some(({ shape }) => shape.type.value === request.type);
}

/** What the requests that answer with something answer. */
interface Answers extends DncAnswers, EditAnswers, TableAnswers, ServiceAnswers {
  readLines: { readonly lines: readonly string[]; readonly lineCount: number };
  importProgram: { readonly number: number };
  readProgram: { readonly fileName: string; readonly bytes: Uint8Array };
  /** Empty when the dialog was cancelled. */
  importByDialog: { readonly numbers: readonly number[] };
  /** Null when the dialog was cancelled. */
  exportByDialog: { readonly path: string | null };
  saveByDialog: { readonly path: string | null };
  translateProgram: { readonly number: number; readonly assumptions: readonly Message[] };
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

/** A real control that the panel's keys drive. */
export interface Target {
  readonly machine: string;
  readonly isArmed: boolean;
  /** The axes that no block has yet sent to a part coordinate. */
  readonly unplaced: readonly AxisName[];
}

/** All that the panel draws. The first update carries every field, later ones those that changed. */
export interface StationState {
  readonly host: { readonly desktop: boolean; readonly programFolder: string };
  readonly preferences: Preferences;
  readonly control: ControlSnapshot;
  readonly machine: Machine;
  readonly directory: readonly ProgramEntry[];
  /** The selected program's path, from where the machine stood when it was chosen or started. */
  readonly preview: { readonly program: number; readonly toolpath: Toolpath } | null;
  readonly dnc: DncState;
  /** While there is one, `control` shows what has been sent to it, not the simulated machine. */
  readonly target: Target | null;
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
