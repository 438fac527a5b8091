import { setImmediate as nextTurn } from 'node:timers/promises';
import { readBackupTables } from '#core/dialects/fagor/backup/backup-tables';
import { MOST_BACKUP_MEGABYTES, programNumberOf } from '#core/dialects/fagor/backup/folder';
import { type BackupReport, listOf } from '#core/dialects/fagor/backup/report';
import { SubroutineSurvey } from '#core/dialects/fagor/backup/subroutines';
import type { NamedBytes } from '#core/dialects/fagor/tables/files/table-text';
import type { MachineImage } from '#core/machine/machine';
import { Refusal } from '#core/messages/refusal';
import { programFileName } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import { asProgram } from '../files';
import { reasonFor } from '../replies';

/** More than a control's memory holds, so no subroutine can be called from it there. */
const MOST_SURVEYED_BYTES = 1_000_000;

export interface BackupProgram {
  readonly number: number;
  /** The file just as it came. */
  readonly bytes: Uint8Array;
  readonly text: ProgramText;
}

export interface Backup {
  readonly image: MachineImage;
  readonly programs: readonly BackupProgram[];
  readonly report: BackupReport;
}

export function requireBackupSize(folder: string, bytes: number): void {
  if (bytes > MOST_BACKUP_MEGABYTES * 1_000_000)
    throw new Refusal('tables:backup.tooLarge', { folder, limit: MOST_BACKUP_MEGABYTES });
}

/** Makes sense of a WinDNC backup's files, and changes nothing. Other work goes on between programs. */
export async function readBackup(folder: string, files: readonly NamedBytes[]): Promise<Backup> {
  requireBackupSize(
    folder,
    files.reduce((sum, { bytes }) => sum + bytes.length, 0),
  );
  const report: BackupReport = { taken: [], cautions: [], leftOut: [] };
  const image = readBackupTables(folder, files, report);
  const survey = new SubroutineSurvey(image.machine);
  const programs: BackupProgram[] = [];
  for (const { name, bytes } of files.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const number = programNumberOf(name);
    if (number === undefined) continue;
    await nextTurn();
    try {
      const text = asProgram(programFileName(number), bytes);
      if (bytes.length <= MOST_SURVEYED_BYTES) survey.add(text);
      programs.push({ number, bytes, text });
    } catch (error) {
      report.leftOut.push(reasonFor(error));
    }
  }

  report.taken.push({ key: 'tables:backup.programs', values: { programs: programs.length } });
  if (survey.defined.size > 0) {
    const numbers = listOf([...survey.defined].sort((a, b) => a - b).map(String), 20);
    report.taken.push({ key: 'tables:backup.subroutines', values: { numbers } });
  }
  report.cautions.push(...survey.cautions());
  return { image, programs, report };
}
