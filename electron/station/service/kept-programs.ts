import { lstatSync } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import {
  KEPT_FILE,
  KEPT_REASONS,
  type KeptProgram,
  type KeptReason,
} from '#core/control/protocol/service-protocol';
import { Refusal } from '#core/messages/refusal';
import { errorCode, fileRefusal } from '../files';
import { headerOfFile, type ProgramFolder } from '../storage/program-folder';

/** Of each reason, so that many saves cannot push a deleted program off the list. */
const MOST_LISTED = 200;

type Named = Omit<KeptProgram, 'comment' | 'size'>;

/** The programs that were deleted, replaced or not let in, the latest first. */
export async function keptPrograms(programs: ProgramFolder): Promise<KeptProgram[]> {
  const kept: KeptProgram[] = [];
  for (const reason of KEPT_REASONS) {
    const folder = join(programs.path, reason);
    for (const named of (await namedIn(folder, reason)).sort(latestFirst).slice(0, MOST_LISTED)) {
      const path = join(folder, named.fileName);
      const stats = await lstat(path).catch(() => undefined);
      if (stats?.isFile())
        kept.push({ ...named, size: stats.size, comment: headerOfFile(path).comment });
    }
  }
  return kept.sort(latestFirst);
}

/** As in the program folder, a link is not followed. */
export function pathOfKept(programs: ProgramFolder, reason: KeptReason, fileName: string): string {
  const file = join(programs.path, reason, fileName);
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Refusal('station:file.missing', { file });
  return file;
}

async function namedIn(folder: string, reason: KeptReason): Promise<Named[]> {
  const fileNames = await readdir(folder).catch((error: unknown) => {
    if (errorCode(error) === 'ENOENT') return [];
    throw fileRefusal(folder, error);
  });
  return fileNames.flatMap((fileName) => {
    const [, number, moment = ''] = KEPT_FILE.exec(fileName) ?? [];
    const time = Date.parse(moment.replace(/-(\d\d)-(\d\d)$/, ':$1:$2Z'));
    return Number.isNaN(time) ? [] : { reason, fileName, number: Number(number), time };
  });
}

function latestFirst(one: Named, other: Named): number {
  const count = ({ fileName }: Named): number => Number(KEPT_FILE.exec(fileName)?.[3] ?? 1);
  return other.time - one.time || count(other) - count(one);
}
