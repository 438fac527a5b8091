import { RowError, type Sheet, type SheetRow } from '#core/dialects/fagor/tables/sheet';
import { text, textOf } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { placeCursor, wordSoftkey } from '../../screen/editor';
import { type Menu, softkey } from '../../screen/menu';
import { choose, clearOrLeave, confirm, goUp, open, whenDone } from '../../screen/navigation';
import { attempt, refuse, send } from '../../screen/report';
import { switchTableUnits, tableUnits } from '../../screen/units';
import { station } from '../../station/station';
import type { SheetSource } from './sheet-source';
import { SheetScreen } from './SheetScreen';

/** Reports a fault in the typed line, and puts the cursor on it. */
function readTyped<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RowError)) throw error;
    refuse(`${error.code}  ${textOf(error.reason)}`);
    placeCursor(error.column - 1);
    return undefined;
  }
}

export function sheetMenu<Edit>(source: SheetSource<Edit>): Menu {
  const sheet = (): Sheet<Edit> => source.sheet(station().machine, tableUnits());
  const cursor = createCursor(() => sheet().rows.length);
  const pointedRow = (): SheetRow | undefined => sheet().rows[cursor.index()];

  async function enterRow(line: string): Promise<void> {
    const row = readTyped(() => sheet().read(line));
    if (!row) return;
    await whenDone(attempt(source.request(row.edit)), () => {
      cursor.moveTo(row.index);
      goUp();
    });
  }

  function editMenu(initial?: string): Menu {
    const { letters, rows, example = rows[0]?.line ?? '' } = sheet();
    const label = text('panel:sheet.prompt', { example });
    return {
      hint: text('panel:hint.enter'),
      prompt: { label, initial, submit: enterRow },
      softkeys: () => letters.map(wordSoftkey),
    };
  }

  function modify(): void {
    const hint = text('panel:hint.modify');
    open({ ...editMenu(pointedRow()?.line), hint, keys: { escape: clearOrLeave } });
  }

  function findMenu(): Menu {
    function submit(line: string): void {
      const index = readTyped(() => sheet().find(line));
      if (index === undefined) return;
      cursor.moveTo(index);
      goUp();
    }
    return {
      hint: text('panel:hint.enter'),
      prompt: { label: text('panel:sheet.find'), submit },
      softkeys: () => [
        softkey(
          'beginning',
          choose(() => cursor.moveTo(0)),
        ),
        softkey(
          'end',
          choose(() => cursor.moveTo(Infinity)),
        ),
      ],
    };
  }

  function confirmClearing(question: string, indices: number[]): void {
    confirm(question, () => send(source.request(sheet().clear(indices))));
  }

  function deleteRow(): void {
    const row = pointedRow()?.name;
    if (row === undefined) refuse(text('panel:sheet.empty'));
    else confirmClearing(text('panel:sheet.confirmDelete', { row }), [cursor.index()]);
  }

  function initialize(): void {
    confirmClearing(text('panel:sheet.confirmInitialize'), [...sheet().rows.keys()]);
  }

  return {
    title: source.title,
    view: <SheetScreen source={source} cursor={cursor} />,
    units: 'table',
    hint: source.hint,
    keys: { ...cursor.keys, enter: modify },
    softkeys: () => [
      softkey('edit', () => open(editMenu())),
      softkey('modify', modify),
      softkey('find', () => open(findMenu())),
      softkey('delete', deleteRow),
      softkey('initialize', initialize),
      null, // LOAD
      null, // SAVE
      softkey('units', switchTableUnits),
    ],
  };
}
