import { type MachineImage, powerOnUnits } from '#core/machine/machine';
import { type Tables, withEntry } from '#core/machine/tables';
import type { Message } from '#core/messages/catalogue';
import { LAYOUTS, type NumberedTable } from '../layouts';
import { mFunctionSheet } from '../m-function-sheet';
import { RowError } from '../sheet';
import { readName, readRow } from '../table-sheet';
import type { Loading } from './format';
import type { TableText } from './table-text';

const UNDEFINED_M_FUNCTION = /^\s*M\s*\?+/i;

export function withTables(image: MachineImage, tables: Tables): MachineImage {
  return { ...image, machine: { ...image.machine, tables } };
}

/** As on the control, a file that is too long fills the table, and the rest is reported. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- T ties the layout to its rows.
export function readRows<T extends NumberedTable>(
  table: T,
  file: TableText,
  image: MachineImage,
): Loading {
  const { parameters } = image.machine;
  const units = powerOnUnits(parameters);
  const layout = LAYOUTS[table](parameters, units);
  if (table === 'zeroOffsets' || table === 'toolOffsets') file.requireUnits(units);

  let { tables } = image.machine;
  const taken = new Set<number>();
  let noRoom: Message | undefined;
  file.each((text, { line }) => {
    const { row } = readName(layout, text);
    if (row > layout.rowCount) {
      noRoom ??= {
        key: 'tables:file.noRoom',
        values: { file: file.name, line, name: layout.nameOf(row), rows: layout.rowCount },
      };
      return undefined;
    }
    const edits = readRow(table, layout, tables, text);
    const rival = edits.slice(1).find((edit) => taken.has(edit.row));
    if (rival) {
      const values = { name: layout.nameOf(rival.row) };
      throw new RowError(layout.errors.row, 1, 'tables:file.toolTwice', values);
    }
    tables = edits.reduce(withEntry, tables);
    taken.add(row);
    return layout.nameOf(row);
  });
  return { image: withTables(image, tables), count: taken.size, notes: noRoom ? [noRoom] : [] };
}

export function readMFunctions(file: TableText, image: MachineImage): Loading {
  let { tables } = image.machine;
  const sheet = mFunctionSheet(tables);
  let count = 0;
  file.each((text) => {
    if (UNDEFINED_M_FUNCTION.test(text)) return undefined;
    const { edit } = sheet.read(text);
    tables = edit.reduce(withEntry, tables);
    count++;
    return edit.map(({ row }) => `M${row}`).join();
  });
  return { image: withTables(image, tables), count, notes: [] };
}
