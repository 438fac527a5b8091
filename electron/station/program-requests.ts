import type { AnswerTo } from '#core/control/protocol/station-protocol';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { programFileName } from '#core/program/library';
import type { DesktopServices } from './desktop-services';
import { readUserFile } from './files';
import { reasonFor } from './replies';
import { importProgram, writeWhole } from './storage/import-export';
import type { ProgramFolder } from './storage/program-folder';
import type { Jobs } from './workers/jobs';
import type { Workers } from './workers/workers';

export function readLines(
  programs: ProgramFolder,
  { number, first, count }: { number: number; first: number; count: number },
): AnswerTo<'readLines'> {
  const program = programs.require(number);
  const { lineCount } = program;
  const length = Math.max(0, Math.min(count, lineCount - first + 1));
  return { lines: Array.from({ length }, (_, index) => program.line(first + index)), lineCount };
}

/** One bad file does not keep the others out. The refusal then names each that failed. */
export async function importFiles(
  programs: ProgramFolder,
  paths: readonly string[],
): Promise<number[]> {
  const numbers: number[] = [];
  const failures: Message[] = [];
  for (const path of paths) {
    try {
      numbers.push(await importProgram(programs, path, readUserFile(path)));
    } catch (error) {
      if (paths.length === 1) throw error;
      failures.push(reasonFor(error));
    }
  }
  if (failures.length === 0) return numbers;
  throw new Refusal('station:program.partlyImported', {
    reasons: failures,
    imported: numbers.length,
    total: paths.length,
  });
}

/** Stores the translation under the first free number after the program's own. */
export async function translateProgram(
  programs: ProgramFolder,
  workers: Workers,
  order: Jobs['translation']['input'],
): Promise<AnswerTo<'translateProgram'>> {
  const translation = await workers.run('translation', order, new AbortController().signal);
  if (!translation) throw new Refusal('station:request.notConnected');
  const { bytes, assumptions } = translation;
  return {
    number: await importProgram(programs, programFileName(order.program), bytes),
    assumptions,
  };
}

export async function saveByDialog(
  desktop: DesktopServices,
  fileName: string,
  bytes: Uint8Array,
): Promise<AnswerTo<'saveByDialog'>> {
  const path = await desktop.chooseExportPath(fileName);
  if (path !== undefined) await writeWhole(path, bytes);
  return { path: path ?? null };
}
