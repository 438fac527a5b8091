import { expect, it } from 'vitest';
import { parameterSheet } from '#core/dialects/fagor/tables/parameter-sheet';
import { lengthOn } from '#core/dialects/fagor/tables/quantity';
import { AXIS } from '#core/geometry/axes';
import { faultOf } from './faults';

const DEFINITIONS = {
  count: { number: 23, name: 'NTOOL', kind: 'integer', least: 1, most: 255, initial: 100 },
  limit: { number: 5, name: 'LIMIT+', kind: 'length', least: -9999, most: 9999, initial: 0 },
  overrides: { number: 17, name: 'RAPIDOVR', kind: 'yesNo', least: 0, most: 1, initial: 0 },
} as const;
const VALUES = { count: 12, limit: 254, overrides: 0 };

const sheet = parameterSheet(DEFINITIONS, VALUES, lengthOn(AXIS.X, 'inch'));

it('lists parameters by number, with lengths in the chosen units', () => {
  expect(sheet.rows.map(({ line }) => line)).toEqual(['P5 = 10', 'P17 = NO', 'P23 = 12']);
});

it.each([
  ['P5 = 2', { limit: 50.8 }],
  ['   P005    -   0.50000   ', { limit: -12.7 }],
  ['p17=yes', { overrides: 1 }],
  ['P17 = 1', { overrides: 1 }],
  ['P23=2', { count: 2 }],
])('reads %j and leaves the other parameters alone', (line, change) => {
  expect(sheet.read(line).edit).toEqual({ ...VALUES, ...change });
});

it.each([
  ['X5', 1],
  ['P6 = 1', 1],
  ['P5 =', 5],
  ['P5 = YES', 6],
  ['P5 = 400', 6],
  ['P17 = 2', 7],
  ['P23 = 1.5', 7],
])('refuses %j with error 0121 at column %i', (line, column) => {
  expect(faultOf(() => sheet.read(line))).toEqual(['0121', column]);
});

it('clears a parameter to its initial value', () => {
  expect(sheet.clear([sheet.find('P23')])).toEqual({ ...VALUES, count: 100 });
});
