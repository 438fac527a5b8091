import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../../support/programs';
import { expectSamePath, refusalOf, translated } from './support';

const AXES = ['X', 'Y', 'Z', 'U', 'A'];
const OURS = { axes: AXES, tools: { 1: { radius: 3 }, 2: { radius: 2 } } };

/** The same radii, but other lengths, other offsets, and another place to start from. */
const THEIRS = {
  axes: AXES,
  tools: { 1: { radius: 3, length: 81 }, 2: { radius: 2, length: -17 } },
  offsets: {
    1: { X: 211, Y: -47, Z: -130, A: 20 },
    2: { X: -90, Z: -60 },
    5: { Y: 13 },
    9: { X: 7 },
  },
  axis: { X: { home: 31 }, Y: { home: -12 }, Z: { home: 55 }, U: { home: 4 }, A: { home: 10 } },
};

const START = 'G54 | T1 D1 | M6 | S1000 M3 | G0 G43 X0 Y0 Z20 F300';

function expectToHoldOnTheirMachine(source) {
  const { text } = translated(source, OURS);
  expect(text).not.toMatch(/GOTO|RPT|CALL|G4[12]|P\d/);
  expectSamePath(run(text, THEIRS).steps, run(source, THEIRS).steps);
}

describe('a translation holds on a machine with other tables', () => {
  it.each([
    ['a first move to where we happen to stand', 'G0 X0 Y0 | Z0 | G1 X5 F100'],
    ['an axis that is never named', 'G0 Z5 | G1 X40 F100 | Z-1'],
    ['increments from an unknown start', 'G91 G1 X5 F100 | G2 X10 I5 | G3 I4 Z-2 | G90 G1 Y3'],
    ['a retreat in machine coordinates', `${START} | G53 Z0 | X30 | G91 Z-4 | G90 Z5`],
    [
      'a change of offset, after which one axis moves',
      `${START} | G55 | X0 | G58 | G91 Y2 | G90 Z3`,
    ],
    ['a numbered offset, and none', `${START} | G159 N9 | X1 | G53 | X1`],
    ['a preset', `${START} | X10 | G92 X0 Z5 | X4 Z0`],
    ['a new length taken up by an increment', `${START} | T2 D2 | G91 Z0 | Z-1 | G44 Z0`],
    ['a table value that equals ours', `${START} | (TOL1=0, ORGX54=0) | X0 Z20`],
    ['a reference search', `${START} | G74 Z X | G91 X-3 | G90 G43 Z9 | G74`],
    ['a rotary axis that rolls over', `${START} | A350 | A-10 | G91 A725 | G90 G1 X5 A90`],
    ['a rotary feed in inches', `${START} | A0 | G70 G1 X1 A90 F20`],
    ['inverse time', `${START} | G32 G1 X30 Y40 F2`],
    ['a scale on one axis', `${START} | G72 X2 | G3 X10 I5 | G72 X1`],
    ['coupled axes', `${START} | G77 X U | G1 X10 | G3 X20 I5 | G78`],
    ['a plane of its own', `${START} | U0 | G16 XU | G3 X10 U0 I5 I0`],
    ['a helix of two and a half turns', `${START} | G2 I10 Z15 K2`],
    ['all but a full circle', `${START} | G2 X0 Y-0.001 I10`],
    ['a sliver of an arc', `${START} | G2 X0 Y0.001 I10 | G1 X5`],
    ['a thread', `${START} | G33 Z0 L1.5 | G0 X2 | G34 Z-20 L1 K0.1`],
    ['a tapped hole', `${START} | G84 X5 Y5 Z3 I-12 R1 J2 B5 H1 F1250 | X15 | G80`],
    ['a tapped hole in the side', `${START} | G18 Y20 | G95 G84 X5 Y5 Z3 I-9 K20 F1.25 | G80`],
  ])('with %s', (_, source) => expectToHoldOnTheirMachine(source));

  const size = fc.integer({ min: 20, max: 60 });
  const point = fc.tuple(size, size).map(([x, y]) => `X${x} Y${y}`);
  const feature = fc.oneof(
    fc
      .tuple(size, size, fc.constantFrom('G41', 'G42'), fc.constantFrom('', 'G36 R6', 'G39 R5'))
      .map(
        ([w, h, side, blend]) =>
          `G0 X-15 Y-15 | G1 ${side} X0 Y0 Z-2 | ${blend} X${w} | Y${h} | G3 X0 Y${h} R${w} | G1 Y0 | G40 X-15 Y-15`,
      ),
    point.map((at) => `G81 G98 ${at} Z2 I-5 | G63 X-9 Y0 K3 | G80`),
    point.map((at) => `G69 G99 ${at} Z2 I-9 B4 H1 J2 K10 | G91 X7 N2 | G90 G80`),
    point.map((at) => `G87 ${at} Z2 I-3 J12 K9 B3 L1 | G80`),
    point.map((at) => `G211 ${at} Z2 I-6 J20 K1 B2 | G80`),
    point.map((at) => `G1 ${at} | G8 X0 Y-1 | R15 Q${at.length * 20}`),
    fc.constantFrom(
      'G53 Z0',
      'G55',
      'G54',
      'T2 D2',
      'T1 D1',
      'G11',
      'G10',
      'G73 Q35',
      'G73',
      'G72 S1.5',
      'G5',
      'G7',
    ),
  );

  it('for random programs', () => {
    fc.assert(
      fc.property(fc.array(feature, { minLength: 1, maxLength: 6 }), (features) => {
        const source = [START, ...features.map((blocks) => `${blocks} | G0 X0 Y0 Z20`)].join(' | ');
        expectToHoldOnTheirMachine(source);
      }),
      { seed: 8055, numRuns: 60 },
    );
  });
});

describe('a translation keeps', () => {
  it.each([
    ['arcs as arcs', 'G1 X10 Y0 F50 | G3 X0 Y10 R10', 'G03 X0 Y10 I-10 J0'],
    ['a speed with its gear', 'S800 M42 M4', 'S800 M42 M04'],
    [
      'coolant, stops and a dwell',
      'M8 | M0 | G4 K25 | M1 | M9 | M2',
      'M08 | M00 | G04 K25 | M01 | M09 | M02',
    ],
    ['the held and the live spindle', 'M19 S90 | M45 S-300', 'M19 S90 | M45 S-300'],
    ["the builder's codes", 'M10 | T4 | M6', 'M10 | T4 | M06'],
    ["a thread's entry angle", 'S100 M3 | G33 Z-9 L2 Q180', 'Z-9 L2 Q180'],
    ['a feed per revolution', 'S500 M3 | G95 G1 X9 F0.15', 'G95 X9 F0.15'],
    ['look-ahead', 'G51 A80 E0.02 | G1 X9 F50', 'G51 A80 E0.02'],
    ['assignments to tables', '(P1=2) | (TOR P1=P1*2, ORGZ55=-1)', '(TOR2=4) | (ORGZ55=-1)'],
    [
      'zones and speed limits',
      'G20 K1 X-50 | G22 K1 S2 | G92 S900',
      'G20 K1 X-50 | G22 K1 S2 | G92 S900',
    ],
    ['a message', '(P100=3) | (MSG "PASS ?P100")', '(MSG "PASS 3")'],
  ])('%s', (_, source, blocks) => {
    expect(translated(source).text).toContain(blocks);
  });

  it("the control's own subroutines out of it, and a worn tool's number", () => {
    const entries = [
      { table: 'mFunctions', row: 6, value: { subroutine: 9001, bits: 8 } },
      { table: 'tools', row: 1, value: { offset: 1, family: 0, nominalLife: 1, realLife: 5 } },
    ];
    const { blocks } = translated('T1 | M6', { entries, general: { toolSubroutine: 9002 } });
    expect(blocks.slice(-2)).toEqual(['T1', 'M06']);
  });
});

describe('a translation says what it assumed', () => {
  it.each([
    [`${START} | G41 X9`, 'D1 has a radius of 3 mm'],
    ['G1 XP100 F9', 'P100 is 7 at line 1'],
    ['(P1=TOR1) | G0 XP1', 'TOR1 is 3 at line 1'],
    ['G0 X1 | /2 X2', 'BLKSKIP2 is 0 at line 2'],
    ['G0 X10 | G73 Q30 | X20', 'stands at Y0 before line 3'],
    [`${START} | T2 | G41 X9`, 'the T before line 7 takes effect without its M06'],
  ])('in %s', (source, words) => {
    expect(translated(source, { ...OURS, parameters: { 100: 7 } }).assumptions.join()).toContain(
      words,
    );
  });

  it('and nothing that the program settles itself', () => {
    const { assumptions } = translated(
      `(P100=4, TOL1=9) | (P1=TOL1) | ${START} | G2 XP100 I2`,
      OURS,
    );
    expect(assumptions).toEqual(['Assumed: the control starts in millimetres.']);
  });
});

it.each([
  ['G0 X1 | (IF PLCI5 EQ 1 GOTO N1) | N1 M30', '2 plc'],
  ['(PLCMM10=1)', '1 plc'],
  ['G52 X10 F100', '1 contact'],
  ['G75 X10 F100', '1 unsupported-g-code'],
  ['N1 (IF KEY EQ 0 GOTO N1)', '1 operator'],
  ['N1 (IF CLOCK LT 5 GOTO N1)', '1 clock'],
  ['G41 G1 X10 Y0 F100', '1 noTool'],
  ['T7 | G41 G1 X10 Y0 F100', '2 noRadius'],
  ['G0 Z9 | G53 Z0 | G81 X0 Y0 Z-5 I-9 F50 S99', '3 unplaced'],
  ['T1 | G0 Z9 | G43 G81 X0 Y0 Z2 I-9 F50 S99', '3 unplaced'],
  ['G0 X1 | G2 X50 I1', '2 arc-misses-end'],
])('refuses %s', (source, refusal) => {
  expect(refusalOf(source, OURS)).toBe(refusal);
});
