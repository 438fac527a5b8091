import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileNameOf, type TableFile } from '#core/dialects/fagor/tables/files/names';
import { savedRows } from '#core/dialects/fagor/tables/files/parameter-format';
import { readTable, writeTable } from '#core/dialects/fagor/tables/files/table-files';
import { MACHINE_ZERO } from '#core/machine/conditions';
import { blankMachine, type MachineImage } from '#core/machine/machine';
import { textOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { named } from '../../../../../support/backup';

const MM: MachineImage = {
  machine: blankMachine(['X', 'Y', 'Z']),
  values: {},
  tool: 0,
  partZero: MACHINE_ZERO,
};

const loading = (table: TableFile, text: string, image = MM) =>
  readTable(table, named('file', text), image);
const load = (table: TableFile, text: string, image = MM) => loading(table, text, image).image;
const written = (table: TableFile, image: MachineImage) =>
  writeTable(table, image).map((line) => line.trim().replace(/ +/g, ' '));

function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return textOf(error.reason);
    throw error;
  }
}

const INCH = load('MPG', 'P8 1\n');
const PADDED_INCH = '    D001     R    0.25000     L-   2.00000     I    0.00000     K    0.00000';
const PADDED_MM = '    D001     R     0.2500     L-    2.0000     I     0.0000     K     0.0000';

describe('loading a table', () => {
  it('takes lengths in the units of P8, with the minus apart from its digits', () => {
    const row = { radius: 6.35, length: -50.8, radiusWear: 0, lengthWear: 0 };
    const image = load('TO', `${PADDED_INCH}\r\n`, INCH);
    expect(image.machine.tables.toolOffsets).toEqual({ 1: row });
    expect(writeTable('TO', image)[0]).toBe(PADDED_INCH);
    expect(writeTable('TO', load('TO', PADDED_MM))[0]).toBe(PADDED_MM);
  });

  it("refuses a control's file that is in the other units", () => {
    expect(refusalOf(() => load('TO', PADDED_INCH))).toContain('seems to be in inches');
    expect(refusalOf(() => load('TO', PADDED_MM, INCH))).toContain('seems to be in mm');
    expect(refusalOf(() => load('TO', 'D1 R0.1250', INCH))).toBeUndefined();
  });

  it('leaves the other rows alone when the file is shorter', () => {
    const { tables } = load('ORG', 'G55 X7\n', load('ORG', 'G54 X1\nG55 X2 Y3\n')).machine;
    expect([tables.zeroOffsets[1]?.[0], ...tables.zeroOffsets[2]!.slice(0, 2)]).toEqual([1, 7, 3]);
  });

  it('fills the table when the file is longer, and says where the room ran out', () => {
    const { image, count, notes } = loading('TO', 'D1 R1\nD2 R2\nD3 R3\n', load('MPG', 'P27 2'));
    expect([count, Object.keys(image.machine.tables.toolOffsets)]).toEqual([2, ['1', '2']]);
    expect(notes.map(textOf).join()).toContain('line 3: there is no room for D3');
  });

  it.each<[TableFile, string, string]>([
    ['ORG', 'G54 X1\n\nG55 A2\n', 'line 3: This row has no A'],
    ['ORG', 'G54 X1,5\n', 'line 1: This row has no ,'],
    ['TO', 'D1 R1\nD1 R2\n', 'line 2: D1 was already given in line 1'],
    ['TO', `${PADDED_MM}\n${PADDED_MM.replace('1', '2').slice(0, 38)}`, 'line 2: The file seems'],
    ['TO', 'T1 D1 F1\n', 'line 1: Begin with'],
    ['TLF', 'T1 D1 F256\n', 'line 1: F takes a value from 0 to 255'],
    ['TMZ', 'P1 T5\nP2 T5\n', 'line 2: The file has already put this tool in P1'],
    ['AUM', 'M6 S1 0000\n', 'line 1: Type the code'],
    ['GUP', 'P100 1\nP99 1\n', 'line 2: Begin with'],
    ['GUP', 'P100 1 E999\n', 'line 1: P100 takes a number'],
    ['MPG', 'P8 7\n', 'line 1: INCHES takes a value from 0 to 1'],
    ['MPG', 'P18 120\nP19 fast\n', 'line 2: P19 takes a number, a sign'],
    ['APX', 'P5 YES\n', 'line 1: LIMIT+ takes a number'],
    ['APX', `P5 ${' '.repeat(500)}1\n`, 'line 1: This is too long'],
  ])('names the file, the line and the cause of a fault in %s: %j', (table, text, cause) => {
    expect(refusalOf(() => load(table, text))).toContain(`file, ${cause}`);
  });

  it("refuses an empty file, another axis's file, and a level of a call", () => {
    expect(refusalOf(() => load('TO', '\r\n'))).toContain('holds no rows');
    expect(refusalOf(() => readTable('APX', named('mx2', 'P5 1'), MM))).toContain('table APY');
    expect(refusalOf(() => load('LP1', 'P0 1'))).toContain('cannot be loaded');
  });

  it('reads UTF-16, lower case, tabs, a header and an end character', () => {
    const bytes = Buffer.from('\ufeff%OFFSETS\rd1\tr3\r\x04', 'utf16le');
    const { tables } = readTable('TO', { name: 'to.txt', bytes }, MM).image.machine;
    expect(tables.toolOffsets[1]?.radius).toBe(3);
  });
});

describe('saving a table', () => {
  it('gives an older control no offsets beyond G59 unless one is in use', () => {
    expect(written('ORG', MM)).toHaveLength(6);
    expect(written('ORG', load('ORG', 'G159N8 Z-1'))[7]).toBe('G159N8 X 0.0000 Y 0.0000 Z- 1.0000');
  });

  it('writes tool life only where there is any', () => {
    expect(written('TLF', MM)[0]).toBe('T0001 D001 F000');
    expect(written('TLF', load('TLF', 'T1 N30 R1.5'))[0]).toBe('T0001 D001 F000 N00030 R1.50');
  });

  it('shows the pocket of the tool in the spindle empty, and keeps it on loading', () => {
    const image = load('TMZ', 'P1 T****\nP2 T****\nP4 T\n', { ...MM, tool: 3 });
    const rows = written('TMZ', image);
    expect(rows.slice(0, 5)).toEqual([
      'P001 T****',
      'P002 T****',
      'P003 T',
      'P004 T',
      'P005 T0005',
    ]);
    expect(load('TMZ', rows.join('\n'), image).machine.tables.magazine[3]).toEqual({ tool: 3 });
  });

  it('writes small values in scientific notation', () => {
    const image = { ...MM, values: { 100: 0.00023476, 101: -4127.423, 102: 12 } };
    const rows = ['P100 0.23476 E-3', 'P101 - 4127.42300', 'P102 12'];
    expect(written('GUP', image).slice(0, 3)).toEqual(rows);
  });

  it('reads back any parameter to five decimals, or five digits', () => {
    const check = (value: number) => {
      const text = writeTable('LP0', { ...MM, values: { 3: value } }).join('\n');
      const tolerance = Math.abs(value) < 1e-3 ? 0 : 0.5e-5;
      expect(Math.abs(load('LP0', text).values[3]! - value)).toBeLessThanOrEqual(
        tolerance + Math.abs(value) * 1e-4,
      );
    };
    fc.assert(fc.property(fc.double({ min: -1e30, max: 1e30, noNaN: true }), check), { seed: 1 });
  });
});

describe('machine parameters', () => {
  const CAME = 'P005 40.00000\nP007 0.200000\nP023 00468\nP032 -\nP042 0.00000\n';
  const shop = load('APX', CAME, INCH);
  const ours = (image: MachineImage) =>
    savedRows('APX', image.machine).flatMap(({ ownName }) => ownName ?? []);

  it('go back as they came, without any of our initial values', () => {
    expect(shop.machine.parameters.axes.X?.upperLimit).toBe(1016);
    expect(written('APX', shop)).toEqual(CAME.trim().split('\n'));
    expect(ours(shop)).toEqual([]);
  });

  it('say which the simulation could not take', () => {
    expect(loading('APX', CAME, INCH).notes.map(textOf).join()).toContain('P42 MAXFEED = 0.00000');
    expect(shop.machine.parameters.axes.X?.maxFeed).toBe(10_000);
  });

  it('name those that were set here', () => {
    const { parameters } = shop.machine;
    const X = { ...parameters.axes.X!, upperLimit: 254, lowerLimit: -25.4 };
    const machine = { ...shop.machine, parameters: { ...parameters, axes: { X } } };
    const rows = written('APX', { ...shop, machine });
    expect(rows.slice(0, 2)).toEqual(['P005 10.00000', 'P006 - 1.00000']);
    expect(ours({ ...shop, machine })).toEqual(['LIMIT+', 'LIMIT-']);
  });

  it('never write an inch value into a file in mm', () => {
    const rows = written('APX', load('MPG', 'P8 0', shop));
    expect(rows).toEqual(['P005 1016.0000', 'P023 00468', 'P032 -', 'P042 10000.0000']);
  });

  it('are in the units of their own P8, wherever that stands', () => {
    const { general } = load('MPG', 'P20 0.5\nP8 1\n').machine.parameters;
    expect(general.arcTolerance).toBe(12.7);
  });

  it("go by a connector's number only when the connectors are a real control's", () => {
    expect(fileNameOf('APY', MM.machine)).toBe('APY');
    expect(fileNameOf('APY', load('MPG', 'P0 02\nP1 01\n').machine)).toBe('MX1');
  });
});
