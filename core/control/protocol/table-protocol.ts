import { z } from 'zod';
import { MOST_BACKUP_FILES } from '#core/dialects/fagor/backup/folder';
import type { BackupReport } from '#core/dialects/fagor/backup/report';
import { TABLE_FILES } from '#core/dialects/fagor/tables/files/names';
import { machineNameSchema } from '#core/dnc/profile';
import type { Position } from '#core/geometry/axes';
import type { Values } from '#core/machine/machine';
import type { Message } from '#core/messages/catalogue';
import { request } from './request';

const table = z.enum(TABLE_FILES);
const machine = machineNameSchema;

/** Names are only ever shown and matched. None becomes part of a path. */
const name = z.string().max(1024);
const file = z.strictObject({ name, bytes: z.instanceof(Uint8Array) });
const backup = { folder: name, files: z.array(file).max(MOST_BACKUP_FILES) };

export const tableRequestSchema = z.discriminatedUnion('type', [
  request('readLiveTables', {}),

  request('loadTable', { table, file }),
  request('saveTable', { table }),
  /** These two answer once the port is open. `DncState.transfers` tells the rest. */
  request('sendTable', { table, machine }),
  request('receiveTable', { table, machine }),

  /** Says what `importBackup` would do. */
  request('inspectBackup', backup),
  request('importBackup', backup),
  /** Brings back the machine from before the last import, and keeps the present one in its place. */
  request('swapMachines', {}),
]);

export type TableRequest = z.infer<typeof tableRequestSchema>;

/** What the tables show that changes too often to be published. */
export interface LiveTables {
  readonly plcOffset: Position;
  readonly values: Values;
  /** The local parameters from level 1 on, as far as the run under way has opened any. */
  readonly levels: readonly (readonly number[])[];
  readonly tool: number;
  readonly nextTool: number | null;
}

export interface TableAnswers {
  readLiveTables: LiveTables;
  /** First how many rows came in, then what was not taken. */
  loadTable: readonly Message[];
  saveTable: { readonly fileName: string; readonly bytes: Uint8Array };
  inspectBackup: BackupReport;
  importBackup: BackupReport;
}
