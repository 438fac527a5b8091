import { expect, test } from 'vitest';
import { codeOf } from '../../support/programs';

const setup = { tools: { 1: { radius: 5 }, 2: { length: 40 } }, offsets: { 1: { X: 25 } } };

test.each([
  ['X19.9', 'no error'],
  ['X19.95', '1090'],
  ['X50', '1090'],
  ['Y11 | X50', 'no error'],
  ['Z6 | X30', 'no error'],
  ['Z6 | X30 | Z5', '1090'],
  ['X14.9 T1', 'no error'],
  ['X15 T1', '1090'],
  ['Z44 T2 | X30', '1090'],
  ['Z46 T2 | X30', 'no error'],
  ['G54 | X0', '1090'],
  ['G2 X60 I30', 'no error'],
  ['Y-30 | X15 | G2 Y30 J30', 'no error'],
  ['Y-15 | X15 | G3 Y15 J15', '1090'],
  ['G22 K1 S0 | X30', 'no error'],
])('outside a no-entry zone, %s gives %s', (source, code) => {
  expect(codeOf(`G20 K1 X20 Y-10 | G21 K1 X40 Y10 Z5 | G22 K1 S1 | ${source}`, setup)).toBe(code);
});

test.each([
  ['X19.9 Y-19.9 Z500', 'no error'],
  ['X20', '1164'],
  ['Y-20', '1165'],
  ['Y15 T1', '1165'],
  ['G2 I10', '1164'],
  ['G41 X5 Y12 T1 | X10', '1165'],
])('inside a no-exit zone, %s gives %s', (source, code) => {
  expect(codeOf(`G20 K1 X-20 Y-20 | G21 K1 X20 Y20 | G22 K1 S2 | ${source}`, setup)).toBe(code);
});

test.each([
  ['G20 K2 X5 | G22 K2 S1 | X9', '1091'],
  ['G20 K5 X5 | G22 K5 S1 | X9', '1239'],
  ['G21 K5 Y5 | G22 K5 S2 | Y9', '1241'],
  ['G70 | G21 K1 X1 | G22 K1 S2 | G71 X25', 'no error'],
  ['G20 K6 X5', '0019'],
  ['G22 K1 S3', '0018'],
  ['G20 K1 X5 | G21 K1 X4 | G22 K1 S1', '1098'],
])('%s gives %s', (source, code) => expect(codeOf(source)).toBe(code));
