import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tableSheet } from '#core/dialects/fagor/tables/table-sheet';
import { positionOf } from '#core/geometry/axes';
import { UNITS } from '#core/geometry/units';
import { blankMachine, type Machine } from '#core/machine/machine';
import { type TableEntry, withEntry } from '#core/machine/tables';
import { faultOf } from './faults';

const BLANK = blankMachine(['X', 'Y', 'Z', 'A']);

const position = (x: number, y = 0, z = 0, a = 0) =>
  positionOf((axis) => [x, y, z, 0, 0, 0, a][axis] ?? 0);

function holding(entry: TableEntry): Machine {
  return { ...BLANK, tables: withEntry(BLANK.tables, entry) };
}

describe('the zero offset table', () => {
  const sheet = tableSheet('zeroOffsets', BLANK, 'mm');

  it('names its rows G54 to G59, then G159N7 to G159N20', () => {
    const names = sheet.rows.map(({ name }) => name);
    expect(names.slice(0, 7)).toEqual(['G54', 'G55', 'G56', 'G57', 'G58', 'G59', 'G159N7']);
    expect(names.at(-1)).toBe('G159N20');
  });

  it.each([
    ['G54 X10 Y-20', 1, position(10, -20)],
    ['G159N7 X1', 7, position(1)],
    ['G159 N2 Z.5', 2, position(0, 0, 0.5)],
    ['g59x1.y+2', 6, position(1, 2)],
    ['      G55         X  153.24044         Z-   0.01250  ', 2, position(153.24044, 0, -0.0125)],
  ])('reads %j', (line, row, value) => {
    expect(sheet.read(line)).toEqual({
      index: row - 1,
      edit: [{ table: 'zeroOffsets', row, value }],
    });
  });

  it('converts inches, but not degrees', () => {
    const { edit } = tableSheet('zeroOffsets', BLANK, 'inch').read('G54 X2 A90');
    expect(edit[0]?.value).toEqual(position(50.8, 0, 0, 90));
  });

  it('keeps the axes that are not typed, and takes a bare letter as 0', () => {
    const machine = holding({ table: 'zeroOffsets', row: 1, value: position(1 / 3, 5, 7) });
    const { edit } = tableSheet('zeroOffsets', machine, 'inch').read('G54 Y Z1');
    expect(edit[0]?.value).toEqual(position(1 / 3, 0, 25.4));
  });

  it('shows four decimals of a millimetre and five of an inch, and no minus on a zero', () => {
    const machine = holding({ table: 'zeroOffsets', row: 1, value: position(-12.7, -1e-9) });
    expect(tableSheet('zeroOffsets', machine, 'mm').rows[0]).toEqual({
      name: 'G54',
      cells: ['-12.7000', '0.0000', '0.0000', '0.0000'],
      line: 'G54 X-12.7 Y0 Z0 A0',
    });
    expect(tableSheet('zeroOffsets', machine, 'inch').rows[0]?.cells[0]).toBe('-0.50000');
  });

  it('changes nothing when a row is entered as MODIFY offered it', () => {
    const length = fc.double({ min: -99_999, max: 99_999, noNaN: true });
    fc.assert(
      fc.property(length, length, fc.constantFrom(...UNITS), (x, y, units) => {
        const entry = { table: 'zeroOffsets', row: 1, value: position(x, y) } as const;
        const offered = tableSheet('zeroOffsets', holding(entry), units);
        expect(offered.read(offered.rows[0]?.line ?? '').edit).toEqual([entry]);
      }),
    );
  });

  it('finds a row by name or number', () => {
    expect(['G56', 'G159N12', '9'].map((name) => sheet.find(name))).toEqual([2, 11, 8]);
  });
});

describe('the tool tables', () => {
  it('reads a tool offset', () => {
    expect(tableSheet('toolOffsets', BLANK, 'mm').read('D003 R5 L-  100 I.1 K0').edit).toEqual([
      {
        table: 'toolOffsets',
        row: 3,
        value: { radius: 5, length: -100, radiusWear: 0.1, lengthWear: 0 },
      },
    ]);
  });

  it('reads a tool, which keeps its shape', () => {
    const value = { offset: 3, family: 0, nominalLife: 0, realLife: 0, shape: 'ball' } as const;
    const sheet = tableSheet('tools', holding({ table: 'tools', row: 3, value }), 'inch');
    expect(sheet.read('T3 D7 F2 N60 R1.5').edit[0]?.value).toEqual({
      offset: 7,
      family: 2,
      nominalLife: 60,
      realLife: 1.5,
      shape: 'ball',
    });
  });

  it('clears a tool back to the offset of its own number', () => {
    const sheet = tableSheet('tools', BLANK, 'mm');
    const tables = [...sheet.read('T5 D9 F2').edit, ...sheet.clear([4])].reduce(
      withEntry,
      BLANK.tables,
    );
    expect(tableSheet('tools', { ...BLANK, tables }, 'mm').rows[4].line).toBe('T5 D5 F0 N0 R0');
    expect(tables.tools).toEqual({});
  });

  it('takes a tool out of its old pocket when it is put into another', () => {
    expect(tableSheet('magazine', BLANK, 'mm').read('P2 T7').edit).toEqual([
      { table: 'magazine', row: 2, value: { tool: 7 } },
      { table: 'magazine', row: 7, value: { tool: 0 } },
    ]);
  });
});

it.each([
  ['zeroOffsets', '', '0116', 1],
  ['zeroOffsets', 'G53 X1', '0116', 1],
  ['zeroOffsets', 'G540 X1', '0116', 1],
  ['zeroOffsets', 'G159N0 X1', '0116', 1],
  ['zeroOffsets', 'G159N21 X1', '0116', 1],
  ['zeroOffsets', 'G54 X1 X2', '0116', 8],
  ['zeroOffsets', 'G54 X1,5', '0116', 7],
  ['zeroOffsets', 'G54 X100000', '0116', 5],
  ['zeroOffsets', 'G54 X1 B2', '0120', 8],
  ['toolOffsets', 'D1 X5', '0114', 4],
  ['toolOffsets', 'D101 R5', '0114', 1],
  ['toolOffsets', 'D0 R5', '0124', 1],
  ['tools', 'T1 D1.5', '0115', 4],
  ['tools', 'T1 D1 F256', '0115', 7],
  ['tools', 'T0 D1', '0123', 1],
] as const)('refuses in %s the row %j with error %s at column %i', (table, line, code, column) => {
  expect(faultOf(() => tableSheet(table, BLANK, 'mm').read(line))).toEqual([code, column]);
});
