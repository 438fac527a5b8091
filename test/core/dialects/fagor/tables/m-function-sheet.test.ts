import { expect, it } from 'vitest';
import { mFunctionSheet } from '#core/dialects/fagor/tables/m-function-sheet';
import { EMPTY_TABLES, withEntry } from '#core/machine/tables';

const withRows = (...lines) =>
  lines.reduce(
    (tables, line) => mFunctionSheet(tables).read(line).edit.reduce(withEntry, tables),
    EMPTY_TABLES,
  );

it('reads rows as the control writes them, and lists them in order', () => {
  const tables = withRows('m20 s7 00000110', '   M0006     S9001     00001000');
  expect(tables.mFunctions).toEqual({
    6: { subroutine: 9001, bits: 8 },
    20: { subroutine: 7, bits: 6 },
  });
  const sheet = mFunctionSheet(tables);
  expect(sheet.rows.map(({ line }) => line)).toEqual(['M06 S9001 00001000', 'M20 S7 00000110']);
  expect([sheet.find('M20'), sheet.read('M10 S0 00000000').index]).toEqual([1, 1]);
});

it('forgets a deleted function', () => {
  const tables = withRows('M6 S1 00000000', 'M20 S2 00000000');
  const left = mFunctionSheet(tables).clear([0]).reduce(withEntry, tables);
  expect(Object.keys(left.mFunctions)).toEqual(['20']);
});

it.each(['M10', 'M10 S1', 'M10 S1 102', 'M10000 S1 00000000'])('refuses "%s" with 0117', (line) => {
  expect(() => withRows(line)).toThrow(expect.objectContaining({ code: '0117' }));
});
