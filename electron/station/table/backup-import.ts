import { relative, sep } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type BackupReport, listOf } from '#core/dialects/fagor/backup/report';
import { programFileName } from '#core/program/library';
import { reasonFor } from '../replies';
import type { ProgramFolder } from '../storage/program-folder';
import { replaceFile } from '../storage/replace-file';
import type { Backup } from './read-backup';

/** The report of a backup that is yet to be imported, with the programs that it would replace. */
export async function foresee(
  { programs, report }: Backup,
  folder: ProgramFolder,
): Promise<BackupReport> {
  folder.rescan();
  const sizes = new Map(folder.directory().map(({ number, size }) => [number, size]));
  const replaced: string[] = [];
  for (const { number, bytes } of programs.filter((program) => sizes.has(program.number))) {
    await nextTurn();
    if (sizes.get(number) !== bytes.length || Buffer.compare(folder.read(number), bytes) !== 0)
      replaced.push(programFileName(number));
  }
  if (replaced.length === 0) return report;
  const warning = {
    key: 'tables:backup.willReplace',
    values: { files: listOf(replaced) },
  } as const;
  return { ...report, cautions: [warning, ...report.cautions] };
}

/** Stores each program under its own number, by which others call it. One failure stops no other. */
export async function storePrograms(
  { programs, report }: Backup,
  folder: ProgramFolder,
): Promise<BackupReport> {
  const [taken, leftOut] = [[...report.taken], [...report.leftOut]];
  const kept: string[] = [];
  folder.rescan();
  for (const { number, bytes } of programs) {
    await nextTurn();
    try {
      const earlier = replaceFile(folder.pathOf(number), bytes);
      if (earlier) kept.push(relative(folder.path, earlier).replaceAll(sep, '/'));
    } catch (error) {
      leftOut.unshift(reasonFor(error));
    }
  }
  if (kept.length > 0)
    taken.push({ key: 'tables:backup.replaced', values: { files: listOf(kept) } });
  return { ...report, taken, leftOut };
}
