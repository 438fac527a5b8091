import { describe, expect, it } from 'vitest';
import { textOf } from '#core/messages/catalogue';
import { controlWith } from '../../../../support/control';
import { attempt, codeOf, run } from '../../../../support/programs';
import { visitsOf } from './support';

const others = {
  2: 'G91 X1 | G90',
  3: 'X1 | M30',
  4: '(SUB 9) | X7 | (RET) | X1',
  6: '%LOCKED,H, | X1',
  7: '(EXEC P2)',
  8: '(MEXEC P2)',
};

const linesOf = (source, number = 5) => [
  ...run(source, { others }).machine.programs.open(number).lines(),
];

describe('EXEC and MEXEC', () => {
  it.each([
    ['(EXEC P2) | (EXEC P(1+1), HD) | X9', '1 2 9'],
    ['(A2) | (EXEC PP0)', '1'],
    ['(EXEC P3) | X9', '1'],
    ['(CALL 1) | X9 | M30 | (SUB 1) | (EXEC P4) | (RET)', '1 9'],
    ['(MEXEC P2) | X10 | X20 N3 | (MDOFF) | X30', '1 10 11 20 21 30'],
  ])('%s visits %s', (source, visits) => {
    expect(visitsOf(source, { others })).toBe(visits);
  });
});

describe('OPEN and WRITE', () => {
  it.each([
    ['G1 XP100 Y-P100 FP1', 'G1 X-2.5 Y2.5 F0.33333'],
    ['XP100 ; at P100', 'X-2.5 ; at P100'],
    ['(P5=P100)', '(P5=P100)'],
    ['N10 (P5=?P100*(P1+1))', 'N10 (P5=-2.5*(P1+1))'],
    ['(MSG "a)b")', '(MSG "a)b")'],
  ])('%s is written as %s', (text, block) => {
    expect(linesOf(`(P100=-2.5, P1=1/3) | (OPEN P5) | (WRITE ${text})`).slice(1)).toEqual([block]);
  });

  it('adds to a program or replaces it', () => {
    expect(linesOf('(OPEN P2, A) | (WRITE X5) | (OPEN P2, A) | (WRITE X6)', 2)).toEqual([
      'G91 X1',
      'G90',
      'X5',
      'X6',
    ]);
    expect(linesOf('(OPEN P2, HD, D, "NEW") | (WRITE X5)', 2)).toEqual(['%NEW,MX,', 'X5']);
  });

  it.each([
    '(OPEN P5) | (WRITE X7) | (EXEC P5)',
    '(OPEN P5) | (WRITE (SUB 1)) | (WRITE X7) | (WRITE (RET)) | (CALL 1)',
    '(OPEN P5) | (WRITE N1 X7) | (RPT N1, N1, P5)',
  ])('runs what has just been written, though the control reads ahead: %s', (source) => {
    const panel = controlWith(source);
    panel.start();
    expect([visitsOf(source), panel.shows.alarm, panel.readout('actual')[0]]).toEqual([
      '7',
      null,
      7,
    ]);
  });

  it('keeps only the blocks that a run got to before it was reset', () => {
    const panel = controlWith('(OPEN P5) | (WRITE X1) | M0 | (WRITE X2)');
    panel.start();
    panel.press('reset');
    panel.mdi('(EXEC P5)');
    expect(panel.readout('actual')[0]).toBe(1);
  });
});

describe('ERROR, MSG and DGWZ', () => {
  it.each([
    ['(ERROR 12, "No vice")', '0012', 'No vice'],
    ['(P100=7) | (ERROR P100, "Bore ?P100")', '0007', 'Bore 7'],
    ['(ERROR "Too deep; stop")', 'program-error', 'Too deep; stop'],
  ])('%s stops with %s and its text', (blocks, code, text) => {
    const { error, moves } = attempt(`X1 | ${blocks} | X2`);
    expect([error.code, textOf(error.message), moves.length]).toEqual([code, text, 1]);
  });

  it('shows the latest message', () => {
    expect(run('(MSG "One") | (A2.5) | (MSG "Pass ?P0")').machine.message).toBe('Pass 2.5');
  });

  it('sets the graphics area from the part zero, in the active units', () => {
    const { machine } = run('G54 | G70 | (DGWZ 0, 1, 0, 1+1, -1, 0)', {
      offsets: { 1: { X: 100 } },
    });
    expect(machine.area).toEqual({ min: [100, 0, -25.4], max: [125.4, 50.8, 0] });
  });
});

it.each([
  ['(EXEC P5)', '0069'],
  ['(EXEC 2)', '0068'],
  ['(EXEC P6)', '1064'],
  ['(EXEC P7)', '0209'],
  ['(MEXEC P8)', '1064'],
  ['(EXEC P2, A)', '0180'],
  ['(EXEC P2, DNC2)', 'unsupported-device'],
  ['(OPEN P5, DNCE)', 'unsupported-device'],
  ['(OPEN P2)', '0070'],
  ['(OPEN P2, B)', '0181'],
  ['(OPEN P1, D)', '1063'],
  ['(OPEN P6, A)', '1063'],
  ['(WRITE X1)', '0067'],
  ['(ERROR 5)', '0005'],
  ['(ERROR 10000)', '0079'],
  ['(MSG 5)', '0066'],
  ['(MSG "open)', '0149'],
  ['(DGWZ 0, 1, 0, 1, 0)', '0233'],
  ['(DGWZ 1, 0, 0, 1, 0, 1)', '0234'],
  ['(PROBE 1, X5)', 'unsupported-statement'],
  ['(REPOS X, Y)', 'unsupported-statement'],
  ['(INIPAR)', 'unsupported-statement'],
  ['(IB1=INPUT "Feed", 5.4)', 'unsupported-statement'],
  ['(IF (A EQ 0) SYSTEM)', 'unsupported-statement'],
  ['(DW1=DATE)', 'unsupported-statement'],
])('%s is error %s', (source, code) => {
  expect(codeOf(source, { others })).toBe(code);
});
