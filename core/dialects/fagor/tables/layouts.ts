import { AXIS, AXIS_NAMES, withAxis } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import { axesOf } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { CANCELLED, type TableName, type TableRows, ZERO_OFFSET_COUNT } from '#core/machine/tables';
import { lengthOn, plainNumber, type Quantity } from './quantity';

export interface Field<Row> {
  readonly letter: string;
  readonly quantity: Quantity;
  get(row: Row): number;
  set(row: Row, value: number): Row;
}

/** How one table's rows are written. Rows count from 1. */
export interface Layout<Row> {
  readonly rowCount: number;
  readonly fields: readonly Field<Row>[];
  /** Matches a row's name at the start of a line. */
  readonly namePattern: RegExp;
  rowIn(name: RegExpExecArray): number;
  nameOf(row: number): string;
  /** What becomes of another row, if entering this one changes it. */
  displaced?(entered: Row, other: Row): Row | undefined;
  /** The 8055's numbers for a malformed row, for row 0, and for an axis that is not there. */
  readonly errors: { readonly row: string; readonly rowZero?: string; readonly axis?: string };
}

function field<Key extends string, Row extends Record<Key, number>>(
  letter: string,
  key: Key,
  quantity: Quantity,
): Field<Row> {
  return { letter, quantity, get: (row) => row[key], set: (row, to) => ({ ...row, [key]: to }) };
}

function namedBy(letter: string): Pick<Layout<never>, 'namePattern' | 'rowIn' | 'nameOf'> {
  return {
    namePattern: new RegExp(String.raw`^\s*${letter}\s*(\d+)`),
    rowIn: ([, digits]) => Number(digits),
    nameOf: (row) => `${letter}${row}`,
  };
}

/** G54 to G59 are other names for the first six rows. */
const G_CODE_BEFORE_FIRST_ROW = 53;
const ROWS_WITH_G_CODE = 6;

/** The tables that have a fixed run of rows. */
export type NumberedTable = Exclude<TableName, 'mFunctions'>;

type Layouts = {
  readonly [T in NumberedTable]: (
    parameters: MachineParameters,
    units: Units,
  ) => Layout<TableRows[T]>;
};

export const LAYOUTS: Layouts = {
  zeroOffsets: (parameters, units) => ({
    rowCount: ZERO_OFFSET_COUNT,
    fields: axesOf(parameters).map((axis) => ({
      letter: AXIS_NAMES[axis],
      quantity: lengthOn(axis, units),
      get: (row) => row[axis],
      set: (row, value) => withAxis(row, axis, value),
    })),
    namePattern: /^\s*G\s*(?:159\s*N\s*(\d+)|(5[4-9])(?!\d))/,
    rowIn: ([, row, code]) => (row ? Number(row) : Number(code) - G_CODE_BEFORE_FIRST_ROW),
    nameOf: (row) =>
      row <= ROWS_WITH_G_CODE ? `G${G_CODE_BEFORE_FIRST_ROW + row}` : `G159N${row}`,
    errors: { row: '0116', axis: '0120' },
  }),

  toolOffsets: ({ general }, units) => {
    const length = lengthOn(AXIS.X, units);
    return {
      rowCount: general.toolOffsetCount,
      fields: [
        field('R', 'radius', length),
        field('L', 'length', length),
        field('I', 'radiusWear', length),
        field('K', 'lengthWear', length),
      ],
      ...namedBy('D'),
      errors: { row: '0114', rowZero: '0124' },
    };
  },

  tools: ({ general }) => ({
    rowCount: general.toolCount,
    fields: [
      field('D', 'offset', plainNumber(general.toolOffsetCount)),
      field('F', 'family', plainNumber(255)),
      field('N', 'nominalLife', plainNumber(65_535)),
      field('R', 'realLife', plainNumber(99_999.99, 2)),
    ],
    ...namedBy('T'),
    errors: { row: '0115', rowZero: '0123' },
  }),

  magazine: ({ general }) => ({
    rowCount: general.pocketCount,
    fields: [field('T', 'tool', { ...plainNumber(general.toolCount), least: CANCELLED })],
    ...namedBy('P'),
    errors: { row: '0122' },
    // A tool cannot be in two pockets.
    displaced: (pocket, other) =>
      other.tool === pocket.tool && other.tool > 0 ? { tool: 0 } : undefined,
  }),
};
