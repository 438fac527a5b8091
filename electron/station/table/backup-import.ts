import { relative, sep } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type BackupReport, listOf } from '#core/dialects/fagor/backup/report';
import type { Message } from '#core/messages/catalogue';
import { programFileName } from '#core/program/library';
import { requireReplaceable } from '../protections';
import { reasonFor } from '../replies';
import type { ProgramFolder } from '../storage/program-folder';
import { replaceFile } from '../storage/replace-file';
import type { Backup } from './read-backup';

type Program = Backup['programs'][number];

/** Refuses if a protected program is in the way. One that is the same already is in nobody's. */
function effectOf({ number, bytes }: Program, folder: ProgramFolder): 'adds' | 'replaces' | 'none' {
  const entry = folder.entry(number);
  if (!entry) return 'adds';
  if (entry.size === bytes.length && Buffer.compare(folder.read(number), bytes) === 0)
    return 'none';
  requireReplaceable(folder, number);
  return 'replaces';
}

/** One failure stops no other program, and is reported among what was left out. */
async function forEachProgram(
  { programs, report }: Backup,
  work: (program: Program) => void,
): Promise<BackupReport> {
  const failures: Message[] = [];
  for (const program of programs) {
    await nextTurn();
    try {
      work(program);
    } catch (error) {
      failures.push(reasonFor(error));
    }
  }
  return { ...report, leftOut: [...failures, ...report.leftOut] };
}

/** The report of a backup that is yet to be imported, with the programs that it would replace. */
export async function foresee(backup: Backup, folder: ProgramFolder): Promise<BackupReport> {
  folder.rescan();
  const replaced: string[] = [];
  const report = await forEachProgram(backup, (program) => {
    if (effectOf(program, folder) === 'replaces') replaced.push(programFileName(program.number));
  });
  if (replaced.length === 0) return report;
  const warning = {
    key: 'tables:backup.willReplace',
    values: { files: listOf(replaced) },
  } as const;
  return { ...report, cautions: [warning, ...report.cautions] };
}

/** Stores each program under its own number, by which others call it. */
export async function storePrograms(backup: Backup, folder: ProgramFolder): Promise<BackupReport> {
  folder.rescan();
  const kept: string[] = [];
  const report = await forEachProgram(backup, (program) => {
    if (effectOf(program, folder) === 'none') return;
    const earlier = replaceFile(folder.pathOf(program.number), program.bytes);
    if (earlier) kept.push(relative(folder.path, earlier).replaceAll(sep, '/'));
  });
  if (kept.length === 0) return report;
  const news = { key: 'tables:backup.replaced', values: { files: listOf(kept) } } as const;
  return { ...report, taken: [...report.taken, news] };
}
