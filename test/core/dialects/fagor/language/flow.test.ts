import { describe, expect, it } from 'vitest';
import { codeOf, ends, run } from '../../../../support/programs';
import { resultOf, visitsOf } from './support';

/** Subroutine 1 calls itself until it is `depth` levels down. */
const nested = (call, depth) =>
  `(${call} 1) | M30 | (SUB 1) | (P100=P100+1) | (IF (P100 LT ${depth}) ${call} 1) | (RET)`;

describe('jumps and repeats', () => {
  it.each([
    ['(GOTO N5) | X1 | N5 X2', '2'],
    ['(P1=5) | (GOTO N(P1+1)) | N5 X1 | N6 X2', '2'],
    ['(P1=6) | (GOTO NP1) | N5 X1 | N6 X2', '2'],
    ['(P1=6) | (GOTONP1) | N5 X1 | N6 X2', '2'],
    ['(GOTO N5) | X1 | N5 ; only a label | X2', '2'],
    ['N1 (A=A+1) | XP0 | (IF (A LT 3) GOTO N1)', '1 2 3'],
    ['(IF (1 EQ 2) A1 ELSE A2, B3) | XP0 | XP1', '2 3'],
    ['(IF A EQ 0 GOTO N5 ELSE GOTO N6) | N5 X1 | N6 X2', '1 2'],
    ['G91 | N1 X1 | N2 X10 | (RPT N1, N2) | X100', '1 11 12 22 122'],
    ['G91 | N1 X1 | (RPT N1, N1) N3', '1 2 3 4'],
    ['G91 | N1 X1 | (RPT N1, N1) N0', '1'],
    ['(A1, B2) | (RPT NP0, NP1) | M30 | N1 X1 | N2 X2 | X3', '1 2'],
    ['G91 | N1 X1 | N2 (RPT N1, N1) | (RPT N1, N2) N2', '1 2 3 4 5 6'],
    ['G91 | N1 X1 | N2 (P1=POSX) | (RPT N1, N2) | XP1', '1 2 4'],
    ['G91 | N1 (CALL 1) | (RPT N1, N1) | M30 | (SUB 1) | X1 | (RET)', '1 2'],
    ['(RPT N1, N2) | X9 | M30 | N1 (GOTO N2) | X1 | N2 X2', '2 9'],
  ])('%s visits %s', (source, visits) => {
    expect(visitsOf(source)).toBe(visits);
  });

  it('repeats a stretch of another program', () => {
    const others = { 7: 'X1 | N1 X2 | N2 X3 | X4' };
    expect(visitsOf('(RPT N1, N2, P7) | X9', { others })).toBe('2 3 9');
  });

  it.each(['(P1=1)', '(IF (P1 EQ 1) ERROR 5)', '(IF (P1 EQ 0) P2=1 ELSE P2=POSX)', '(P1=TLFD1)'])(
    '%s leaves a compensated corner whole',
    (block) => {
      const source = `T1 D1 | G1 G41 X10 F100 | X50 | ${block} | Y40 | G40 X0`;
      expect(ends(source, { tools: { 1: { radius: 5 } } })[1]).toEqual([45, 5, 0]);
    },
  );

  it('waits for the machine in the branch that is taken', () => {
    const { diagnostics, machine } = run(
      'T1 D1 | G1 G41 X10 F100 | X50 | (IF (P1 EQ 0) P100=POSY) | Y40',
      { tools: { 1: { radius: 5 } } },
    );
    expect(machine.status.parameters[100]).toBe(5);
    expect(diagnostics.map(({ code }) => code)).toEqual(['compensation-interrupted']);
  });
});

describe('subroutines', () => {
  const STEP = 'M30 | (SUB 1) | XP0 | (A=A+1) | (RET)';

  it.each([
    [`(A5) | (CALL 1) | XP0 | ${STEP}`, '5 6'],
    [`(A5) | (CALL (3-2)) N3 | ${STEP}`, '5 6 7'],
    [`(A5) | (PCALL 1, A=A*2) | XP0 | ${STEP}`, '10 5'],
    [`(A5) | X1 | (PCALL 1) | ${STEP}`, '1 0'],
    [`(PCALL 1, A1) N3 | ${STEP}`, '1 2 3'],
    [`(MCALL 1, A1) | X10 | F5 | X20 | (MDOFF) | X30 | ${STEP}`, '1 10 1 20 1 30'],
    [`(MCALL 1, A1) | G91 X10 N3 | ${STEP}`, '1 11 12 14 17'],
    [`(MCALL 1, A1) | X10 N0 | ${STEP}`, '1 10'],
    [`(MCALL 1, A1) | (MCALL 1, A2) | X10 | ${STEP}`, '1 2 10 2'],
    ['(SUB 1) | X1 | (RET) | X2 | (CALL 1)', '2 1'],
    ['(CALL 1) | X3 | M30 | (SUB 1) | X1 | (IF (1 EQ 1) RET) | X2 | (RET)', '1 3'],
    ['(CALL 1) | X3 | M30 | (SUB 1) | (RPT N1, N2) | X2 | N1 X1 | N2 (RET)', '1 3'],
    ['(CALL 1) | X3 | (SUB 1) | X1 | M30 | (RET)', '1'],
  ])('%s visits %s', (source, visits) => {
    expect(visitsOf(source)).toBe(visits);
  });

  it('nest 15 deep, with 6 levels of local parameters', () => {
    expect([resultOf(nested('CALL', 15)), resultOf(nested('PCALL', 6))]).toEqual([15, 6]);
    expect([codeOf(nested('CALL', 16)), codeOf(nested('PCALL', 7))]).toEqual(['1055', '1054']);
  });

  it('share the local parameters of the PCALL that they are called within', () => {
    expect(
      resultOf('(PCALL 1, B4) | M30 | (SUB 1) | (CALL 2) | (RET) | (SUB 2) | (P100=B) | (RET)'),
    ).toBe(4);
  });

  it('are found in any program, and jump within that one', () => {
    const others = { 7: '(SUB 1) | (GOTO N5) | X1 | N5 X2 | (RET)' };
    expect(visitsOf('(CALL 1) | N5 X3', { others })).toBe('2 3');
  });

  it("of the builder run only from a builder's program", () => {
    const body = '(SUB 10001) | (P2000=4, P100=P2000) | (RET)';
    expect(resultOf('(CALL 10001)', { others: { 7: `%OEM,MXO, | ${body}` } })).toBe(4);
    expect(codeOf('(CALL 10001)', { others: { 7: body } })).toBe('1255');
  });

  it('may not share a number across programs', () => {
    const body = '(SUB 1) | (RET)';
    expect(codeOf(`(CALL 1) | ${body}`, { others: { 7: body } })).toBe('0064');
  });
});

it.each([
  ['(GOTO N5)', '1059'],
  ['(GOTO N(0.5))', '0062'],
  ['(GOTO N5) N2 | N5 X1', '0015'],
  ['N1 X1 | N2 X2 | (RPT N2, N1)', '1060'],
  ['N1 X1 | N2 (RPT N1, N2)', '1055'],
  ['N1 X1 | (RPT N1, N1) N10000', '0002'],
  ['(RPT N1, N2, P7)', '0069'],
  ['(IF (1 EQ 1))', '0060'],
  ['(IF (1 EQ 1) IF (2 EQ 2) A1)', '0060'],
  ['(A1 ELSE A2)', '0061'],
  ['(RET)', '1056'],
  ['(CALL 1)', '1057'],
  ['(CALL 1) | M30 | (SUB 1) | X1', '0065'],
  ['(CALL 1) | M30 | (SUB 1) | X1 | (SUB 2) | (RET)', '0065'],
  ['(PCALL 1, P100=1)', '0071'],
  ['(MCALL 1) | M30 | (SUB 1) | (MCALL 1) | (RET)', '0169'],
])('%s is error %s', (source, code) => {
  expect(codeOf(source)).toBe(code);
});
