import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { bytesOf, pickFiles, saveFile } from '../../screen/local-files';
import { pointAtProgram, pointedProgram } from '../../screen/program-cursor';
import { programEntry } from '../../screen/program-picker';
import { announce, attempt, clearReport } from '../../screen/report';
import { station } from '../../station/station';
import { type Chosen, spanOf } from './choosing';

function announceImported(numbers: readonly number[]): void {
  const last = numbers.at(-1);
  if (last === undefined) return;
  pointAtProgram(last);
  const programs = numbers.map(programName).join(', ');
  const isHidden = pointedProgram()?.number !== last && programEntry(last) !== undefined;
  announce(text(isHidden ? 'service:copy.importedHidden' : 'panel:files.imported', { programs }));
}

async function importFile(file: File): Promise<number | undefined> {
  const bytes = await bytesOf(file);
  if (!bytes) return undefined;
  const reply = await attempt({ type: 'importProgram', fileName: file.name, bytes });
  return reply.ok ? reply.answer.number : undefined;
}

/** Stops at the first file that is refused, so that the reason stays on the report line. */
export async function importFiles(files: readonly File[]): Promise<void> {
  const numbers: number[] = [];
  for (const file of files) {
    announce(text('panel:files.importing', { file: file.name }));
    const number = await importFile(file);
    if (number === undefined) return;
    numbers.push(number);
  }
  announceImported(numbers);
}

export async function importChosenFiles(): Promise<void> {
  if (station().host.desktop) {
    const reply = await attempt({ type: 'importByDialog' });
    if (reply.ok) announceImported(reply.answer.numbers);
    return;
  }
  await importFiles(await pickFiles('files'));
}

async function exportProgram(number: number): Promise<void> {
  const announceAs = (file: string): void =>
    announce(text('panel:files.exported', { program: programName(number), file }));

  if (station().host.desktop) {
    const reply = await attempt({ type: 'exportByDialog', number });
    if (reply.ok && reply.answer.path) announceAs(reply.answer.path);
    return;
  }
  const reply = await attempt({ type: 'readProgram', number });
  const file = reply.ok && (await saveFile(reply.answer.fileName, reply.answer.bytes));
  if (file) announceAs(file);
}

/** One program is saved as it is stored, and several as a zip file. */
export async function exportPrograms(numbers: Chosen): Promise<void> {
  if (numbers.length === 1) return exportProgram(numbers[0]);
  announce(text('service:copy.packing'));
  const reply = await attempt({ type: 'packPrograms', numbers });
  if (!reply.ok) return;
  clearReport();
  const file = await saveFile('programs.zip', reply.answer);
  if (file) announce(text('service:copy.packed', { ...spanOf(numbers), file }));
}
