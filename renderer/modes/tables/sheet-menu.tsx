import type { Sheet } from '#core/dialects/fagor/tables/sheet';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { type Menu, softkey, type Softkeys, softkeysOf } from '../../screen/menu';
import { clearOrLeave, confirm, open } from '../../screen/navigation';
import { attempt } from '../../screen/report';
import { switchTableUnits, tableUnits } from '../../screen/units';
import { station } from '../../station/station';
import { loadMenu } from './files/load-menu';
import { saveMenu } from './files/save-menu';
import { liveTables, refreshLiveTables } from './live-tables';
import { deleteMenu, editMenu, findMenu, type OpenSheet } from './row-menus';
import type { SheetSource } from './sheet-source';
import { SheetScreen } from './SheetScreen';

const tableKey = softkeysOf('tables');

export function sheetMenu<Edit>(source: SheetSource<Edit>): Menu {
  const sheet = (): Sheet<Edit> =>
    source.sheet({ ...liveTables(), machine: station().machine, units: tableUnits() });
  const cursor = createCursor(() => sheet().rows.length);
  const change = (edit: Edit): Promise<{ ok: boolean }> =>
    attempt(source.request(edit)).finally(() => void refreshLiveTables());
  const table: OpenSheet<Edit> = { source, cursor, sheet, change };

  function modifyRow(): void {
    const menu = editMenu(table, sheet().rows[cursor.index()]?.line);
    open({ ...menu, hint: text('panel:hint.modify'), keys: { escape: clearOrLeave } });
  }

  function clearAll(): void {
    void change(sheet().clear([...sheet().rows.keys()]));
  }

  function softkeys(): Softkeys {
    const edit = softkey('edit', () => open(editMenu(table)));
    const modify = softkey('modify', modifyRow);
    const find = softkey('find', () => open(findMenu(table)));
    const erase = softkey('delete', () => open(deleteMenu(table)));
    const initialize = softkey('initialize', () =>
      confirm(text('panel:sheet.confirmInitialize'), clearAll),
    );
    const load = tableKey('load', () => open(loadMenu(source.file)));
    const save = tableKey('save', () => open(saveMenu(source.file)));
    const units = softkey('units', switchTableUnits);
    return {
      table: [edit, modify, find, erase, initialize, load, save, units],
      parameters: [edit, modify, find, initialize, load, save, units],
      mFunctions: [edit, modify, find, initialize, load, save, erase],
      viewOnly: [null, null, find, null, null, null, save, null],
    }[source.keys];
  }

  return {
    title: source.title,
    view: <SheetScreen source={source} cursor={cursor} />,
    units: 'table',
    hint: source.hint,
    keys: { ...cursor.keys, ...(source.keys !== 'viewOnly' && { enter: modifyRow }) },
    softkeys,
  };
}
