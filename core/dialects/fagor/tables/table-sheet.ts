import { AXIS_NAMES } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import type { Machine } from '#core/machine/machine';
import {
  blankRow,
  CANCELLED,
  rowOf,
  type TableEdit,
  type TableRows,
  type Tables,
} from '#core/machine/tables';
import { type Layout, LAYOUTS, type NumberedTable } from './layouts';
import { NUMBER_PATTERN, numberIn, readValue, show, showBriefly } from './quantity';
import { RowError, type Sheet, type SheetRow } from './sheet';

const WORD = new RegExp(String.raw`(\S)\s*(${NUMBER_PATTERN})?`, 'g');

/** How the control shows a pocket that is out of use. */
export const CANCELLED_MARK = '****';
const CANCELLED_POCKET = /(?<=T\s*)\*+/i;

const entry = (table: NumberedTable, row: number, value: unknown): TableEdit =>
  ({ table, row, value }) as TableEdit;

const rowNumbers = ({ rowCount }: { readonly rowCount: number }): number[] =>
  Array.from({ length: rowCount }, (_, index) => index + 1);

/** One of the tables, in the given units. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- T ties the layout to its rows.
export function tableSheet<T extends NumberedTable>(
  table: T,
  { parameters, tables }: Machine,
  units: Units,
): Sheet<TableEdit[]> {
  const layout = LAYOUTS[table](parameters, units);
  const zeroed = (row: number): TableRows[T] =>
    layout.fields.reduce((value, field) => field.set(value, 0), blankRow(table, row));

  return {
    letters: layout.fields.map(({ letter }) => letter),
    rows: rowNumbers(layout).map((row) => writeRow(layout, row, rowOf(tables, table, row))),
    find(name) {
      const row = /^\s*\d+\s*$/.test(name) ? Number(name) : readName(layout, name).row;
      return existingRow(layout, row) - 1;
    },
    read(line) {
      const edit = readRow(table, layout, tables, line);
      return { index: edit[0].row - 1, edit };
    },
    clear: (indices) => indices.map((index) => entry(table, index + 1, null)),
    erase: (indices) => indices.map((index) => entry(table, index + 1, zeroed(index + 1))),
  };
}

/** The row that a line enters, and after it any others that this changes. Throws `RowError`. */
export function readRow<T extends NumberedTable>(
  table: T,
  layout: Layout<TableRows[T]>,
  tables: Tables,
  line: string,
): [TableEdit, ...TableEdit[]] {
  const name = readName(layout, line);
  const row = existingRow(layout, name.row);
  const words = table === 'magazine' ? line.replace(CANCELLED_POCKET, String(CANCELLED)) : line;
  const value = readFields(layout, words, name.end, rowOf(tables, table, row));
  const others = rowNumbers(layout).flatMap((other) => {
    const changed = other !== row && layout.displaced?.(value, rowOf(tables, table, other));
    return changed ? entry(table, other, changed) : [];
  });
  return [entry(table, row, value), ...others];
}

function writeRow<Row>(layout: Layout<Row>, row: number, values: Row): SheetRow {
  const name = layout.nameOf(row);
  const words = layout.fields.map((f) => f.letter + showBriefly(f.get(values), f.quantity));
  return {
    name,
    cells: layout.fields.map((f) => show(f.get(values), f.quantity)),
    line: [name, ...words].join(' '),
  };
}

export function readName<Row>(layout: Layout<Row>, line: string): { row: number; end: number } {
  const name = layout.namePattern.exec(line.toUpperCase());
  if (!name) throw noSuchRow(layout, layout.errors.row);
  return { row: layout.rowIn(name), end: name[0].length };
}

function existingRow<Row>(layout: Layout<Row>, row: number): number {
  const { errors, rowCount } = layout;
  if (row === 0) throw noSuchRow(layout, errors.rowZero ?? errors.row);
  if (row > rowCount) throw noSuchRow(layout, errors.row);
  return row;
}

function noSuchRow<Row>(layout: Layout<Row>, code: string): RowError {
  return new RowError(code, 1, 'tables:error.noSuchRow', {
    first: layout.nameOf(1),
    last: layout.nameOf(layout.rowCount),
  });
}

function readFields<Row>(layout: Layout<Row>, line: string, start: number, current: Row): Row {
  const { fields, errors } = layout;
  const seen = new Set<string>();
  let result = current;

  for (const word of line.slice(start).toUpperCase().matchAll(WORD)) {
    const [, name = '', digits = ''] = word;
    const column = start + word.index + 1;
    const field = fields.find(({ letter }) => letter === name);
    if (!field) {
      const isAxis = AXIS_NAMES.some((axis) => axis === name);
      const code = isAxis ? (errors.axis ?? errors.row) : errors.row;
      const letters = fields.map(({ letter }) => letter).join(' ');
      throw new RowError(code, column, 'tables:error.noSuchField', { name, letters });
    }
    if (seen.has(name)) throw new RowError(errors.row, column, 'tables:error.twice', { name });
    seen.add(name);

    // A letter with no value means 0, as in a block.
    const value = { name, typed: numberIn(digits) ?? 0, column };
    result = field.set(result, readValue(value, field.quantity, field.get(current), errors.row));
  }
  return result;
}
