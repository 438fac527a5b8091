import { type Position, ZERO } from '#core/geometry/axes';

/** Rows 1 to 6 are G54 to G59. */
export const ZERO_OFFSET_COUNT = 20;

export const TOOL_SHAPES = ['flat', 'ball', 'bull', 'drill', 'chamfer', 'tap', 'probe'] as const;
export type ToolShape = (typeof TOOL_SHAPES)[number];

export interface ToolOffset {
  readonly radius: number;
  readonly length: number;
  readonly radiusWear: number;
  readonly lengthWear: number;
}

export interface Tool {
  /** The row of the offset table that the tool uses when a block names none. */
  readonly offset: number;
  readonly family: number;
  /** Minutes of cutting or times used, as TOOLMONI says. A nominal life of 0 never runs out. */
  readonly nominalLife: number;
  readonly realLife: number;
  readonly shape: ToolShape;
}

/** Stands for the tool of a pocket that is out of use, as beside an oversize tool. */
export const CANCELLED = -1;

export interface Pocket {
  /** 0 when the pocket is empty, or `CANCELLED`. */
  readonly tool: number;
}

/** How the control treats one M code. */
export interface MFunction {
  /** Called by the code, unless it is 0. */
  readonly subroutine: number;
  /** A sum of `M_BITS`. */
  readonly bits: number;
}

export const M_BITS = { afterMove: 0b10, stopsReading: 0b100, subroutineOnly: 0b1000 } as const;

/** The manual advises builders to have these act after the block's move. */
const AFTER_MOVE_CODES = [0, 1, 2, 5, 9, 30];

/** What a row of each table holds. Lengths are millimetres. */
export interface TableRows {
  readonly zeroOffsets: Position;
  readonly toolOffsets: ToolOffset;
  readonly tools: Tool;
  readonly magazine: Pocket;
  /** Its rows go by the M number. */
  readonly mFunctions: MFunction;
}
export type TableName = keyof TableRows;

/** Only rows that were filled in are kept. Tables never change: an edit gives new ones. */
export type Tables = { readonly [T in TableName]: Readonly<Record<number, TableRows[T]>> };

/** A new value for one row. */
export type TableEntry = {
  [T in TableName]: { readonly table: T; readonly row: number; readonly value: TableRows[T] };
}[TableName];

/** An entry, or with null a row's return to never having been filled in. */
export type TableEdit =
  TableEntry | { readonly table: TableName; readonly row: number; readonly value: null };

export const EMPTY_TABLES: Tables = {
  zeroOffsets: {},
  toolOffsets: {},
  tools: {},
  magazine: {},
  mFunctions: {},
};

const BLANK_ROWS: { [T in TableName]: (row: number) => TableRows[T] } = {
  zeroOffsets: () => ZERO,
  toolOffsets: () => ({ radius: 0, length: 0, radiusWear: 0, lengthWear: 0 }),
  tools: (row) => ({ offset: row, family: 0, nominalLife: 0, realLife: 0, shape: 'flat' }),
  magazine: (row) => ({ tool: row }),
  mFunctions: (row) => ({
    subroutine: 0,
    bits: AFTER_MOVE_CODES.includes(row) ? M_BITS.afterMove : 0,
  }),
};

export function blankRow<T extends TableName>(table: T, row: number): TableRows[T] {
  return BLANK_ROWS[table](row);
}

export function rowOf<T extends TableName>(tables: Tables, table: T, row: number): TableRows[T] {
  const rows: Readonly<Record<number, TableRows[T]>> = tables[table];
  return rows[row] ?? blankRow(table, row);
}

export function withEntry(tables: Tables, { table, row, value }: TableEdit): Tables {
  if (value !== null) return { ...tables, [table]: { ...tables[table], [row]: value } };
  const others = Object.entries(tables[table]).filter(([number]) => Number(number) !== row);
  return { ...tables, [table]: Object.fromEntries(others) };
}
