import { describe, expect, it } from 'vitest';
import { fagor } from '#core/dialects/fagor/fagor';
import { codeOf, ends, errorOf, programOf } from '../../../../support/programs';
import { resultOf } from './support';

describe('expressions', () => {
  it.each([
    ['2+3*4', 14],
    ['(2+3)*4', 20],
    ['9-4-3', 2],
    ['24/4/2', 3],
    ['2*7 MOD 4', 6],
    ['18/3 EXP 2', 2],
    ['2 EXP 3 EXP 2', 64],
    ['11 MOD 4 EXP 2', 9],
    ['-3 EXP 2', 9],
    ['2 EXP -1', 0.5],
    ['2--3', 5],
    ['SQRT 9+7', 10],
    ['SQRT ABS -16', 4],
    ['1+1 EQ 2', 1],
    ['3 GT 2 GT 1', 0],
    ['2 AND 2 EQ 2', 0],
    ['4 OR 3 AND 1', 5],
    ['6 XOR 3 AND 1', 1],
    ['NOT 5 AND $F', 10],
    ['NOT (1 EQ 1)', 0],
    ['NOT ((1 EQ 2) OR (1 GT 2))', 1],
    ['(1 NE 2) + (2 GE 2) + (2 LE 2) + (2 LT 2)', 3],
    ['$FFFFFFFF AND $FFFFFFFE', 4294967294],
    ['-7 MOD 4', -3],
    ['SIN 210', -0.5],
    ['COS 60', 0.5],
    ['TAN 135', -1],
    ['ASIN 0.5', 30],
    ['ACOS -1', 180],
    ['ATAN -1', -45],
    ['ARG(1,-1)', 315],
    ['ARG(-1,0)', 180],
    ['LOG 0.01', -2],
    ['ROUND 2.5', 3],
    ['ROUND -2.6', -3],
    ['FIX -2.9', -2],
    ['FUP 2.1', 3],
    ['FUP 2', 2],
    ['FUP -2.1', -2],
    ['BCD 59', 0x59],
    ['BIN $1F', 31],
    ['PI', 3.1416],
    ['1ORP7EQ0', 1],
  ])('%s is %d', (expression, value) => {
    expect(resultOf(`(P100=${expression})`)).toBe(value);
  });

  it.each([
    ['0.1+0.2 EQ 0.3', 1],
    ['FIX(0.3/0.1)', 3],
    ['FUP((0.1+0.2)*10)', 3],
    ['ROUND SIN 30', 1],
    ['0.3 MOD 0.1 LT 0.05', 1],
    ['(0.3/0.1) AND 3', 3],
    ['(0.3/0.1) OR 0', 3],
    ['(0.3/0.1) XOR 0', 3],
    ['NOT (0.3/0.1) AND 7', 4],
    ['BCD(0.3/0.1)', 3],
    ['BIN(0.3/0.1)', 3],
    ['-2 EXP (0.3/0.1)', -8],
    ['ARG(1, 0.3-0.1-0.2)', 0],
  ])('%s is %d, whatever the binary rounding', (expression, value) => {
    expect(resultOf(`(P100=${expression})`)).toBe(value);
  });

  it.each([
    ['(P100=1/0)', '0091'],
    ['(P100=1 MOD 0)', '0091'],
    ['(P100=LOG 0)', '0089'],
    ['(P100=SQRT -1)', '0090'],
    ['(P100=0 EXP 0)', '0092'],
    ['(P100=-8 EXP 0.5)', '0093'],
    ['(P100=ACOS 1.1)', '0094'],
    ['(P100=TAN 90)', '0088'],
    ['(P100=10 EXP 999)', '0088'],
    ['(P100=1234567)', '0147'],
    ['(P100=$123456789)', '0147'],
    ['(P100=1+)', '0083'],
    ['(P100=1 2)', '0080'],
    ['(P100=(1+2)', '0085'],
    ['(P100 5)', '0084'],
    ['(P100=ARG 1)', '0086'],
    ['(P100=ARG(1))', '0087'],
    ['(P100=WIDTH)', '0146'],
    ['(P100=1) X5', '0004'],
  ])('%s is error %s', (block, code) => {
    expect(codeOf(block)).toBe(code);
  });

  it('points a fault at its operator', () => {
    expect(errorOf('X1 | (P100=2+1/P1)')).toBe('2:10 0091');
  });
});

describe('parameters', () => {
  it.each([
    ['(A13.7, Z-2) | (P100=P0+P25)', 11.7],
    ['(P=4) | (P100=P15)', 4],
    ['(M30) | (P100=P12)', 30],
    ['(P1=2, P1=P1+3, P100=P1*2)', 10],
    ['(P1=7, P7=9) | (P100=P(P1))', 9],
    ['(P1=99) | (P(P1+1)=5)', 5],
    ['(P299=1, P1000=2, P1255=3) | (P100=P299+P1000+P1255)', 6],
    ['%OEM,MXO, | (P2000=1, P2255=2) | (P100=P2000+P2255)', 3],
  ])('%s gives %d', (source, value) => {
    expect(resultOf(source)).toBe(value);
  });

  it('stand in for the number of any word', () => {
    expect(ends('(A1, B-4, P100=9) | GP0 XP1 Y-P1 ZP100 FP100')).toEqual([[-4, 4, 9]]);
  });

  it.each([
    ['(P26=1)', '0072'],
    ['(P100=P300)', '0072'],
    ['(P100=P(1256))', '0072'],
    ['(P100=P(1.5))', '0072'],
    ['XP99', '0072'],
    ['(P2000=1)', '1254'],
  ])('%s is error %s', (block, code) => {
    expect(codeOf(block)).toBe(code);
  });
});

it('the syntax check finds a fault in each block without running any', () => {
  const program = programOf('(P1=1/0) | (P1=) | (GOTO 5) | XP1 | (SUB 1) | (SUB 1) | (RET)');
  expect(fagor.check(program).map(({ line, code }) => `${line} ${code}`)).toEqual([
    '2 0083',
    '3 0062',
    '5 0065',
    '6 0064',
  ]);
});
