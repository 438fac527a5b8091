import { isParameterTable, type TableFile } from '#core/dialects/fagor/tables/files/names';
import { text } from '#core/messages/catalogue';
import { saveFile } from '../../../screen/local-files';
import type { Menu } from '../../../screen/menu';
import { currentMenu, goUp, replace } from '../../../screen/navigation';
import { announce, attempt } from '../../../screen/report';
import { SCROLL_KEYS } from '../../dnc/scrolling';
import { transferTable } from './over-line';
import { placesMenu } from './places';

/** Saves the file, and then leaves the menu that asked for it. */
export async function saveAndLeave(fileName: string, bytes: Uint8Array): Promise<void> {
  const menu = currentMenu();
  const file = await saveFile(fileName, bytes);
  if (file === undefined) return;
  if (currentMenu() === menu) goUp();
  announce(text('tables:save.done', { file }));
}

async function saveToFile(table: TableFile): Promise<void> {
  const reply = await attempt({ type: 'saveTable', table });
  if (reply.ok) await saveAndLeave(reply.answer.fileName, reply.answer.bytes);
}

/** At the far end of the line may be a real machine, whose parameters these would replace. */
async function sendOut(table: TableFile, machine: string): Promise<void> {
  const start = (): Promise<void> => transferTable('sendTable', table, machine);
  if (!isParameterTable(table)) return start();
  replace({
    view: currentMenu().view,
    question: text('tables:save.confirm'),
    hint: text('panel:hint.confirm'),
    keys: { ...SCROLL_KEYS, enter: start },
  });
}

export function saveMenu(table: TableFile): Menu {
  return placesMenu(table, 'save', {
    file: () => saveToFile(table),
    line: (machine) => sendOut(table, machine),
  });
}
