import { describe, expect, it } from 'vitest';
import { codeOf, describeMove, run, xyz } from '../../../../support/programs';
import { fromAbove, holesOf, isCut, movesOf } from './support';

/** The points after the first, which is the part zero. */
const pointsOf = (pattern, frame = 'G90') =>
  holesOf(`${frame} | G81 Z2 I0 | ${pattern}`)
    .replaceAll(/ 0(?=,|$)/g, '')
    .replace(/^0 0, /, '');

const travelsOf = (pattern, frame = 'G90') =>
  movesOf(`${frame} | G81 Z2 I0 | ${pattern}`).filter(({ from, to }) => from[2] === to[2]);

describe('patterns', () => {
  it.each([
    ['G60 X30 I10', '10 0, 20 0, 30 0'],
    ['G60 X30 K4', '10 0, 20 0, 30 0'],
    ['G60 A-90 I10 K3', '0 -10, 0 -20'],
    ['G60 A30 I10 K2', '8.6603 5'],
    ['G60 I1 K9 P2.004 Q6 R8', '4 0, 6 0, 8 0'],
    ['G60 I1 K12 P2.01', '10 0, 11 0'],
    ['G61 I2 K3 J5 D3', '2 0, 4 0, 4 5, 4 10, 2 10, 0 10, 0 5'],
    ['G61 X4 I2 Y10 J5 P2.005', '2 10, 0 10, 0 5'],
    ['G61 A90 B30 I2 K2 Y4 D2', '0 2, -2 5.4641, -2 3.4641'],
    ['G62 I2 K3 J5 D3', '2 0, 4 0, 4 5, 2 5, 0 5, 0 10, 2 10, 4 10'],
    ['G62 B-90 X4 K3 Y5 J5 P3.004', '2 0, 2 -5, 0 -5'],
    ['G63 X10 Y0 K4', '10 -10, 20 0, 10 10'],
    ['G63 X10 Y0 I-90', '10 10, 20 0, 10 -10'],
    ['G63 X10 Y0 K4 C2', '10 10, 20 0, 10 -10'],
    ['G63 X10 Y0 I-90 C3 P3', '10 -10, 10 10'],
    ['G64 X10 Y0 B180 K3', '10 -10, 20 0'],
    ['G64 X10 Y0 B180 I-90', '10 10, 20 0'],
    ['G65 X-10 Y0 A45', '-10 10'],
    ['G65 X-10 Y0 A45 C2', '-10 10'],
    ['G65 X-10 Y0 I10', '-5 8.6603'],
    ['G65 X-10 Y0 I-10', '-5 -8.6603'],
  ])('%s machines %s', (pattern, points) => {
    expect(pointsOf(pattern)).toBe(points);
  });

  it.each([
    ['G91', '10 -10, 20 0'],
    ['G11', '-10 -10, -20 0'],
    ['G73 Q90', '10 10, 0 20'],
    ['G72 S0.5', '5 -5, 10 0'],
    ['G70', '254 -254, 508 0'],
  ])('follow %s', (mode, points) => {
    expect(
      holesOf(`G81 Z0 I-1 N0 | ${mode} | G64 X10 Y0 B180 K3`).replace(/ \S+(?=,|$)/g, ''),
    ).toBe(points);
  });

  it('lie in the working plane', () => {
    const { moves } = run('G18 | G0 Y9 | G81 Z2 I-5 F100 | G60 A90 I10 K2 | G60 I10 K2');
    expect(moves.filter(isCut).map(({ to }) => xyz(to).join(' '))).toEqual([
      '0 -5 0',
      '10 -5 0',
      '10 -5 10',
    ]);
  });

  it.each([
    ['G64 X10 Y0 B90 K2', 'G90', 'rapid 10 -10 20'],
    ['G64 X10 Y0 B90 K2 C1', 'G90', 'line 10 -10 20'],
    ['G64 X10 Y0 B90 K2 C2', 'G90', 'arc 10 10 20 about 10 0 20 by -90'],
    ['G63 X10 Y0 K4 C3 P2.003', 'G90', 'arc 10 10 20 about 10 0 20 by 270'],
    ['G65 X-10 Y0 A45 C2', 'G90', 'arc -10 10 20 about -10 0 20 by -270'],
    ['G64 X10 Y0 B90 K2 C2', 'G11', 'arc -10 10 20 about -10 0 20 by 90'],
  ])('%s under %s travels by %s', (pattern, frame, travel) => {
    expect(travelsOf(pattern, frame).map(describeMove)).toEqual([travel]);
  });

  it('use their own F between the points only', () => {
    const cuts = movesOf('G81 Z2 I0 | G65 X-10 Y0 A45 C1 F700 | G80 G1 X0').filter(isCut);
    expect(cuts.map(({ pace }) => pace.feed)).toEqual([100, 700, 100, 100]);
  });

  it('repeat a modal subroutine, and put back the modes that it changes', () => {
    const subroutine = '(SUB 1) | G91 G1 Z-21 | G0 Z21 | (RET)';
    const blocks = `(MCALL 1) | G90 | G60 I10 K3 | (MDOFF) | X5 | G1 Z0 | M30 | ${subroutine}`;
    expect(holesOf(blocks)).toBe('0 0 -1, 10 0 -1, 20 0 -1, 5 0 0');
  });

  it.each([
    ['G80 | G60 I10 K3', '1040'],
    ['G60 I10', '0029'],
    ['G60 X20 I10 K3', '0029'],
    ['G60 X25 I10', '1042'],
    ['G60 I10 K2.5', '1042'],
    ['G60 I0 K3', '1042'],
    ['G60 I1 K30 P5.006 Q20.022 R12.015', '1042'],
    ['G62 I10 K3', '0030'],
    ['G62 I1 K9999 J1 D9999', '1042'],
    ['G63 X10 Y0', '0031'],
    ['G63 X10 Y0 K4 C4', '0031'],
    ['G63 X0 Y0 K4', '1042'],
    ['G63 X10 Y0 I0.001', '1042'],
    ['G64 X10 Y0 K4', '0032'],
    ['G65 X10 Y0 A5 I5', '0033'],
    ['G65 X10 Y0 I21', '1042'],
  ])('%s is error %s', (blocks, code) => {
    expect(codeOf(fromAbove(`G81 Z2 I0 | ${blocks}`))).toBe(code);
  });
});
