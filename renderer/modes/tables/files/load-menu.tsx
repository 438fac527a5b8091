import type { TableFile } from '#core/dialects/fagor/tables/files/names';
import { MOST_TABLE_BYTES, type NamedBytes } from '#core/dialects/fagor/tables/files/table-text';
import { text, textOf } from '#core/messages/catalogue';
import { bytesOf, pickFiles } from '../../../screen/local-files';
import type { Menu } from '../../../screen/menu';
import { currentMenu, goUp, replace } from '../../../screen/navigation';
import { announce, refuse } from '../../../screen/report';
import { NotePage, Notes } from '../../dnc/Notes';
import { SCROLL_KEYS } from '../../dnc/scrolling';
import { askSlowly } from '../../dnc/slow-request';
import { transferTable } from './over-line';
import { placesMenu } from './places';

/** Nothing, if the operator has left the menu meanwhile or the file cannot be a table. */
export async function pickTableFile(): Promise<NamedBytes<Uint8Array<ArrayBuffer>> | undefined> {
  const menu = currentMenu();
  const [file] = await pickFiles('file');
  if (file && file.size > MOST_TABLE_BYTES) {
    refuse(text('tables:file.tooLarge', { file: file.name }));
    return undefined;
  }
  const bytes = file && (await bytesOf(file));
  return bytes && currentMenu() === menu ? { name: file.name, bytes } : undefined;
}

async function loadFile(table: TableFile): Promise<void> {
  const file = await pickTableFile();
  if (!file) return;
  const headlines = {
    waiting: text('tables:load.headline', { file: file.name }),
    refused: text('tables:load.refused'),
  };
  const answer = await askSlowly({ type: 'loadTable', table, file }, headlines);
  if (!answer) return;
  const [summary = '', ...cautions] = answer.map(textOf);
  if (cautions.length === 0) {
    goUp();
    announce(summary);
    return;
  }
  replace({
    view: (
      <NotePage headline={summary}>
        <Notes heading={text('tables:heading.caution')} notes={cautions} tone="warning" />
      </NotePage>
    ),
    hint: text('panel:hint.read'),
    keys: { ...SCROLL_KEYS, enter: goUp },
  });
}

export function loadMenu(table: TableFile): Menu {
  return placesMenu(table, 'load', {
    file: () => loadFile(table),
    line: (machine) => transferTable('receiveTable', table, machine),
  });
}
