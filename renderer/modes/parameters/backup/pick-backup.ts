import type { TableRequest } from '#core/control/protocol/table-protocol';
import {
  isWorthReading,
  MOST_BACKUP_FILES,
  MOST_BACKUP_MEGABYTES,
} from '#core/dialects/fagor/backup/folder';
import { text } from '#core/messages/catalogue';
import { bytesOf, pickFiles } from '../../../screen/local-files';
import { refuse } from '../../../screen/report';

export type BackupFolder = Omit<Extract<TableRequest, { type: 'importBackup' }>, 'type'>;

/** The folder that the user picks. Files in folders within it are named, but not read. */
export async function pickBackup(): Promise<BackupFolder | undefined> {
  const picked = (await pickFiles('folder')).map((file) => {
    const [folder = '', ...within] = file.webkitRelativePath.split('/');
    const name = within.join('/') || file.name;
    return { file, folder, name, size: isWorthReading(name) ? file.size : 0 };
  });
  const folder = picked[0]?.folder;
  if (folder === undefined) return undefined;
  if (picked.length > MOST_BACKUP_FILES) {
    refuse(text('tables:backup.tooMany', { folder, limit: MOST_BACKUP_FILES }));
    return undefined;
  }
  if (picked.reduce((sum, { size }) => sum + size, 0) > MOST_BACKUP_MEGABYTES * 1_000_000) {
    refuse(text('tables:backup.tooLarge', { folder, limit: MOST_BACKUP_MEGABYTES }));
    return undefined;
  }

  const files: BackupFolder['files'] = [];
  for (const { file, name, size } of picked) {
    const bytes = size > 0 ? await bytesOf(file) : new Uint8Array();
    if (!bytes) return undefined;
    files.push({ name, bytes });
  }
  return { folder, files };
}
