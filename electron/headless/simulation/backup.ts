import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isWorthReading } from '#core/dialects/fagor/backup/folder';
import type { NamedBytes } from '#core/dialects/fagor/tables/files/table-text';
import { initialModes } from '#core/dialects/fagor/modes';
import { NO_BYTES } from '#core/dnc/wire';
import { NOTHING_RETAINED } from '#core/machine/conditions';
import { rowOf } from '#core/machine/tables';
import { type Message, text, textOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { coldStart } from '#core/simulation/simulate';
import { fileRefusal, readUserFile } from '#electron/station/files';
import { readBackup, requireBackupSize } from '#electron/station/table/read-backup';
import { UsageError } from '../usage-error';
import type { Shop } from './simulation';

/** The machine and the programs of a WinDNC backup. What was left out is told on standard error. */
export async function shopFrom(folder: string): Promise<Shop> {
  const { image, programs, report } = await readFolder(folder).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new UsageError('cli:bad-backup', { folder, detail: textOf(error.reason) });
  });
  const tell = (key: 'cli:backup-caution' | 'cli:backup-left-out') => (note: Message) => {
    console.error(text(key, { note: textOf(note) }));
  };
  report.cautions.forEach(tell('cli:backup-caution'));
  report.leftOut.forEach(tell('cli:backup-left-out'));

  const { machine, values, tool } = image;
  const cold = coldStart(machine);
  const toolOffset = rowOf(machine.tables, 'tools', tool).offset;
  const start = {
    ...cold,
    conditions: initialModes(machine, { ...NOTHING_RETAINED, tool, toolOffset }),
    status: { ...cold.status, parameters: { ...values } },
  };
  return { start, programs: programs.map((program) => program.text) };
}

async function readFolder(folder: string): ReturnType<typeof readBackup> {
  let size = 0;
  const read = (name: string): NamedBytes => {
    const path = join(folder, name);
    const stats = isWorthReading(name) ? statSync(path) : undefined;
    if (!stats?.isFile()) return { name: stats ? `${name}/` : name, bytes: NO_BYTES };
    requireBackupSize(folder, (size += stats.size));
    return { name, bytes: readUserFile(path) };
  };
  try {
    return await readBackup(folder, readdirSync(folder).map(read));
  } catch (error) {
    throw fileRefusal(folder, error);
  }
}
