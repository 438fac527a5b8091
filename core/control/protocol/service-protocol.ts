import { z } from 'zod';
import type { Message } from '#core/messages/catalogue';
import { MAX_BLOCK_LENGTH, programNumberSchema } from './control-requests';
import { request } from './request';

const number = programNumberSchema;
const numbers = z.array(number).min(1).max(100_000);
const backupFile = { fileName: z.string().max(1024), bytes: z.instanceof(Uint8Array) };

/** Why a program is kept outside the memory. Each is the name of a folder. */
export const KEPT_REASONS = ['deleted', 'earlier', 'refused'] as const;
export type KeptReason = (typeof KEPT_REASONS)[number];

/** The program's number, when it was put away, and a count if that name was taken. */
export const KEPT_FILE = /^(\d{6})\.(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d)(?:\.(\d+))?\.PIM$/i;

export const serviceRequestSchema = z.discriminatedUnion('type', [
  /** For drives that report no changes. */
  request('rescanPrograms', {}),
  request('readSubroutines', {}),
  request('copyProgram', { number, into: number, mayReplace: z.boolean() }),
  /** Answers with a zip file of them. */
  request('packPrograms', { numbers }),
  /** Deletes all of them, or none. */
  request('deletePrograms', { numbers }),
  request('renumberProgram', { number, into: number }),
  request('setComment', { number, comment: z.string().max(MAX_BLOCK_LENGTH) }),
  request('setAttributes', {
    number,
    attributes: z.string().regex(/^O?H?M?X?$/),
    permission: z.enum(['user', 'oem']),
  }),
  request('readKeptPrograms', {}),
  request('recoverProgram', {
    reason: z.enum(KEPT_REASONS),
    fileName: z.string().regex(KEPT_FILE),
    into: number,
    mayReplace: z.boolean(),
  }),

  request('readErrorLog', {}),
  request('makeBackup', {}),
  /** Reads the whole file, and changes nothing. */
  request('checkBackup', backupFile),
  request('restoreBackup', backupFile),

  request('readPlc', {}),
  request('readConfiguration', {}),
]);

export type ServiceRequest = z.infer<typeof serviceRequestSchema>;
export type ServiceRequestOf<Type> = Extract<ServiceRequest, { type: Type }>;

export interface ServiceAnswers {
  readSubroutines: readonly SubroutineEntry[];
  packPrograms: Uint8Array;
  /** The latest comes first, in both. */
  readKeptPrograms: readonly KeptProgram[];
  readErrorLog: readonly ErrorEntry[];
  makeBackup: Uint8Array;
  checkBackup: BackupSummary;
  /** The backup of what was replaced, relative to the data folder. */
  restoreBackup: { readonly kept: string };
  /** The resources that are not 0, by name. */
  readPlc: Readonly<Record<string, number>>;
  readConfiguration: Configuration;
}

export interface SubroutineEntry {
  readonly number: number;
  /** Null if the program is hidden. */
  readonly place: { readonly program: number; readonly line: number } | null;
}

export interface KeptProgram {
  readonly reason: KeptReason;
  readonly fileName: string;
  readonly number: number;
  readonly comment: string;
  readonly size: number;
  /** When it was put away, in milliseconds since 1970. */
  readonly time: number;
}

export interface ErrorEntry {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Null for what is no error, such as a restore. */
  readonly code: string | null;
  /** The program that was being run. In a subroutine, `file` may be another. */
  readonly program: number | null;
  /** Empty, and the line 0, when no block was under way. */
  readonly file: string;
  readonly line: number;
  readonly message: Message;
}

/** What a backup holds, and what restoring it would do to the programs. */
export interface BackupSummary {
  readonly time: number;
  readonly appVersion: string;
  readonly added: readonly number[];
  readonly replaced: readonly number[];
  readonly unchanged: number;
  readonly machines: readonly { readonly name: string; readonly port: string }[];
}

export interface Configuration {
  readonly appVersion: string;
  /** What the station runs on, such as Node.js and Electron. */
  readonly runtimes: readonly { readonly name: string; readonly version: string }[];
  readonly system: string;
  readonly dataFolder: string;
  /** Null on a drive that does not say. */
  readonly freeBytes: number | null;
}
