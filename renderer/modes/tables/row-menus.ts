import { RowError, type Sheet } from '#core/dialects/fagor/tables/sheet';
import { text, textOf } from '#core/messages/catalogue';
import type { Cursor } from '../../screen/cursor';
import { placeCursor, setEditLine, useEditor, wordSoftkey } from '../../screen/editor';
import { type Menu, softkey, type Softkey, softkeysOf } from '../../screen/menu';
import { choose, goUp, replace, whenDone } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import type { SheetSource } from './sheet-source';

const tableKey = softkeysOf('tables');

/** A table on the screen, as its keys work on it. */
export interface OpenSheet<Edit> {
  readonly source: SheetSource<Edit>;
  readonly cursor: Cursor;
  sheet(): Sheet<Edit>;
  change(edit: Edit): Promise<{ ok: boolean }>;
}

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

function withRow<Edit>(table: OpenSheet<Edit>, name: string, work: (index: number) => void): void {
  const index = readTyped(() => table.sheet().find(name));
  if (index !== undefined) work(index);
}

function rowKey<Edit>({ source: { row } }: OpenSheet<Edit>): Softkey {
  return { label: row.label, press: () => setEditLine(row.letter) };
}

export function editMenu<Edit>(table: OpenSheet<Edit>, initial?: string): Menu {
  async function submit(line: string): Promise<void> {
    const row = readTyped(() => table.sheet().read(line));
    if (!row) return;
    await whenDone(table.change(row.edit), () => {
      table.cursor.moveTo(row.index);
      goUp();
    });
  }
  const { letters, rows, example = rows[0]?.line ?? '' } = table.sheet();
  return {
    hint: text('panel:hint.enter'),
    prompt: { label: text('panel:sheet.prompt', { example }), initial, submit },
    softkeys: () => letters.map(wordSoftkey),
  };
}

export function findMenu<Edit>(table: OpenSheet<Edit>): Menu {
  const goTo = (index: number): void => void choose(() => table.cursor.moveTo(index))();
  return {
    hint: text('panel:hint.enter'),
    prompt: { label: text('panel:sheet.find'), submit: (name) => withRow(table, name, goTo) },
    softkeys: () => [
      softkey('beginning', () => goTo(0)),
      softkey('end', () => goTo(Infinity)),
      rowKey(table),
    ],
  };
}

/** One row, a run of rows, or all. */
export function deleteMenu<Edit>(table: OpenSheet<Edit>): Menu {
  function erase(one: number, other: number): void {
    const sheet = table.sheet();
    const indices = [...sheet.rows.keys()].slice(Math.min(one, other), Math.max(one, other) + 1);
    void whenDone(table.change(sheet.erase?.(indices) ?? sheet.clear(indices)), goUp);
  }

  function upTo(first: number): void {
    const label = text('tables:delete.last', { first: table.sheet().rows[first]?.name ?? '' });
    replace({
      hint: text('panel:hint.enter'),
      prompt: { label, submit: (name) => withRow(table, name, (last) => erase(first, last)) },
      softkeys: () => [rowKey(table)],
    });
  }

  function all(): void {
    replace({
      question: text('tables:delete.all'),
      hint: text('panel:hint.confirm'),
      keys: { enter: () => erase(0, Infinity) },
    });
  }

  return {
    hint: text('tables:hint.delete'),
    prompt: {
      label: text('tables:delete.first'),
      initial: table.sheet().rows[table.cursor.index()]?.name,
      submit: (name) => withRow(table, name, (index) => erase(index, index)),
    },
    softkeys: () => [
      rowKey(table),
      tableKey('upTo', () => withRow(table, useEditor.getState().line, upTo)),
      softkey('all', all),
    ],
  };
}
