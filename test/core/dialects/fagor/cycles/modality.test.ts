import { describe, expect, it } from 'vitest';
import { codeOf, trace } from '../../../../support/programs';
import { fromAbove, holesOf, MILL, pathOf } from './support';

describe('an active cycle', () => {
  it.each([
    ['G81 X1 Z2 I-5 | X2 | M8 | F50 | Y3', '1 0 -5, 2 0 -5, 2 3 -5'],
    ['G81 Z2 I-5 | G91 X10 N3', '0 0 -5, 10 0 -5, 20 0 -5, 30 0 -5'],
    ['G81 X1 Z2 I-5 N0 | X2 N0 | X3', '3 0 -5'],
    ['G81 G91 X4 Z-18 I-7 N2', '4 0 -5, 8 0 -5'],
    ['G81 R10 Q90 Z2 I-5 | G91 Q90 N2', '0 10 -5, -10 0 -5, 0 -10 -5'],
    ['G81 Z2 I-5 | G2 X10 I5', '0 0 -5, 10 0 -5'],
    ['G81 Z2 I-5 | G80 X5 | X6', '0 0 -5'],
    ['G81 Z2 I-5 | G18 | X5', '0 0 -5'],
    ['G81 Z2 I-5 | G15 Y | X5', '0 0 -5'],
    ['G81 Z2 I-5 | G74 X | X5', '0 0 -5'],
    ['G81 Z2 I-5 | G85 X1 Z2 I-1 | X2', '0 0 -5, 1 0 -1, 2 0 -1'],
    ['G81 Z2 I-5 | (CALL 1) | X2 | M30 | (SUB 1) | X1 | (RET)', '0 0 -5, 1 0 -5, 2 0 -5'],
    ['G81 Z2 I-5 | G79 I-7 | X1', '0 0 -5, 1 0 -7'],
    ['G81 Z2 I-5 | G79 Z8 | X1', '0 0 -5, 1 0 -5'],
    ['G81 G91 Z-18 I-7 | G90 | G79 Z8 | X1', '0 0 -5, 1 0 1'],
    ['G81 Z2 I-5 | G91 | G79 Z-10 I-1 | X1', '0 0 -5, 1 0 9'],
    ['G83 Z2 I-3 J1 | G79 J2 | X1', '0 0 -1, 1 0 -1, 1 0 -4'],
    ['G70 | G81 X1 Y2 Z0.1 I-0.5', '25.4 50.8 -12.7'],
    ['G70 | G81 Z0.1 I-0.5 | G71 X1', '0 0 -12.7, 1 0 -12.7'],
    ['G11 | G81 X10 Y5 Z2 I-5', '-10 5 -5'],
    ['G73 Q90 | G81 X10 Y5 Z2 I-5', '-5 10 -5'],
    ['G72 S2 | G81 X10 Y5 Z2 I-5', '20 10 -10'],
    ['(ORGX54=7, ORGZ54=-3) | G54 | G81 X1 Z2 I-5', '8 0 -8'],
    ['(TOL1=10) | T1 D1 | G43 G81 Z2 I-5', '0 0 5'],
  ])('%s drills %s', (blocks, holes) => {
    expect(holesOf(blocks)).toBe(holes);
  });

  it('returns to the plane where it was defined, however G98 and G99 alternate', () => {
    expect(pathOf('G81 G99 Z2 I-5 | G98 X1')).toBe(
      'rapid 0 0 2, line 0 0 -5, rapid 0 0 2, rapid 1 0 2, line 1 0 -5, rapid 1 0 20',
    );
  });

  it('goes from hole to hole by the move that was in force, and leaves that in force', () => {
    expect(pathOf('G1 G81 X1 I15 | G80 X2')).toBe(
      'line 1 0 20, line 1 0 15, rapid 1 0 20, line 2 0 20',
    );
  });

  it.each([
    [
      'G19 | G0 X9 | G81 X3 Y4 Z2 I-5',
      ['rapid 9 3 4', 'rapid 2 3 4', 'line -5 3 4', 'rapid 9 3 4'],
    ],
    [
      'G18 | G0 Y-9 | G81 X3 Y4 Z-2 I5',
      ['rapid 4 -9 3', 'rapid 4 -2 3', 'line 4 5 3', 'rapid 4 -9 3'],
    ],
    [
      'G16 YX | G0 Z9 | G81 X3 Y4 Z2 I-5',
      ['rapid 4 3 9', 'rapid 4 3 2', 'line 4 3 -5', 'rapid 4 3 9'],
    ],
    ['G13 | G0 Z9 | G81 Z2 I-5', ['rapid 0 0 -2', 'line 0 0 5', 'rapid 0 0 -9']],
  ])('cuts along the tool axis: %s', (blocks, path) => {
    expect(trace(blocks).slice(1)).toEqual(path);
  });

  it.each([
    'G41 X10 | G81 X30 I15',
    'G41 X10 | X30 | G81 I15',
    'G41 X10 | X30 | G40 | G81 I15',
    'G81 I15 N0 | G41 X30',
  ])('drills straight down on its point after radius compensation: %s', (blocks) => {
    expect(pathOf(`T1 D1 | ${blocks} | G80 X40`, MILL)).toMatch(
      /rapid 30 0 20, line 30 0 15, rapid 30 0 20, rapid 40 0 20$/,
    );
  });

  it.each([
    ['G79 I-3', '0157'],
    ['G81 Z2 I-5 | G79 B3', '1042'],
    ['G81 Z2 I-5 | G79 K-3', '0006'],
    ['G81 Z2 I-5 | G79 I-3 F10', '0011'],
    ['G81 Z2 I-5 | G70 | G79 I-1', '1042'],
    ['G81 G99 Z2 I-5 | G79 Z8 | X1', '1046'],
    ['G81 G82 Z2 I-5 K1', '0007'],
    ['G81 Z2 I-5 | X1 N10000', '0002'],
  ])('%s is error %s', (blocks, code) => {
    expect(codeOf(fromAbove(blocks))).toBe(code);
  });
});
