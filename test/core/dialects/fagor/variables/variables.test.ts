import { describe, expect, it } from 'vitest';
import { VARIABLES } from '#core/dialects/fagor/variables/variables';
import { controlWith } from '../../../../support/control';
import { codeOf, ends } from '../../../../support/programs';
import { resultOf } from '../language/support';

const setup = {
  axes: ['X', 'Y', 'Z', 'B', 'C'],
  tools: { 1: { radius: 5, length: 40, radiusWear: -0.1, lengthWear: 0.2 } },
  offsets: { 1: { X: 100, Z: -50 } },
  others: { 7: 'N10 G1 X12.5 F100' },
  panel: { feedOverride: 80, spindleOverride: 90 },
};

const GROUPS = {
  tools: [
    ['T3 D1 | M6', 'TOOL*10+TOD', 31],
    ['', 'TOR1+TOI1', 4.9],
    ['', 'TOL1+TOK1', 40.2],
    ['G70', 'TOR1', 0.1969],
    ['G70 | (TOR2=1) | G71', 'TOR2', 25.4],
    ['(A1)', 'TOR(A)+TORP0', 10],
    ['T1 D1 | (HTOR=7)', 'HTOR*10+TOR1', 75],
    ['T1 D1 | (HTOR=7) | T1 D1', 'HTOR', 5],
    ['(TLFD2=9) | T2 | M6', 'TOD', 9],
    ['(TLFF2=3, TLFN2=60, TLFR2=150)', 'TLFF2+TLFN2+TLFR2', 213],
    ['(TMZT9=4)', 'TMZP4*10+TMZT9', 94],
    ['T4 | M6', 'TMZP4', 0],
  ],
  origins: [
    ['', 'ORGX', 0],
    ['G54', 'ORGX', 100],
    ['', 'ORGZ 54', -50],
    ['(ORGY55=3, ORGY58=4) | G55 | G58', 'ORGY', 7],
    ['X10 | G92 X0', 'ORGX', 10],
    ['G54 | (PLCOFX=2)', 'ORGX+PLCOFX/10', 100.2],
    ['G93 I3 J4', 'PORGF*10+PORGS', 34],
  ],
  'machine parameters': [
    ['', 'MPG8', 0],
    ['', 'MPX38', 15000],
    ['G70', 'MPX38*25.4', 15000],
    ['', 'MPS11', 150],
  ],
  zones: [
    ['G20 K1 X-5 | G21 K1 X8 | G22 K1 S2', 'FZONE*100+FZUPX*10+FZLOX', 275],
    ['G20 K5 X5 | G21 K5 X8 | G22 K5 S1', 'FIZONE*10+FOZONE+FIZLOX', 15],
  ],
  feeds: [
    ['F120', 'FEED+PRGF', 240],
    ['F254 | G70', 'PRGF', 10],
    ['G95 F0.2', 'FPREV+PRGFPR', 0.4],
    ['G32 F4 | G1 X10', 'PRGFIN*100+FEED', 440],
    ['', 'FRO+CNCFRO+PRGFRO', 160],
    ['(PRGFRO=50)', 'FRO+CNCFRO', 130],
  ],
  coordinates: [
    ['G54 | X10', 'PPOSX', 10],
    ['G54 | X10', 'POSX+TPOSX', 220],
    ['G54 | X10', 'APOSX+ATPOSX', 20],
    ['G54 | T1 D1 | G43 Z1', 'POSZ', -8.8],
    ['G54 | T1 D1 | G43 Z1', 'APOSZ', 41.2],
    ['G54 | T1 D1 | G43 Z1', 'PPOSZ+DPLYZ', 2],
    ['G73 Q90 | X10 Y0', 'PPOSX*10+POSY', 110],
    ['X25.4 B30 | G70', 'POSX+POSB', 31],
    ['G91 C400', 'POSC', 40],
    ['X10 | X4', 'DISTX', 16],
    ['X10 | (DISTX=1) | X4', 'DISTX', 7],
    ['(LIMPLX=254) | G70', 'LIMPLX', 10],
    ['', 'GPOSX N10 P7', 12.5],
    ['', 'GPOSY N10 P7', 100000],
    ['(DIAM=1) | X10 | (DIAM=0)', 'POSX', 5],
  ],
  spindles: [
    ['S1000', 'SPEED+PRGS+SREAL', 2000],
    ['S1000 M3', 'SREAL', 900],
    ['S1000 M3 | (PRGSSO=50)', 'SREAL+SSO+CNCSSO', 640],
    ['G92 S600 | S1000 M3', 'SLIMIT', 600],
    ['M19 S45', 'POSS+PRGSP+RTPOSS', 135],
    ['G28 | S300 M3', 'SSPEED+SPEED', 300],
    ['M45 S200', 'ASPROG', 200],
  ],
  PLC: [
    ['(PLCO22=$F)', 'PLCO24', 3],
    ['(PLCI1=6)', 'PLCI2+PLCO2', 3],
    ['(PLCMM5=1, PLCMM4=1)', 'PLCM4', 3],
    ['(PLCMM5=1, PLCM4=1)', 'PLCM4', 1],
    ['(PLCMM3999=1, PLCMM4255=1)', 'PLCMSG', 0],
    ['(PLCMM4000=1)', 'PLCMSG', 1],
    ['(PLCMM4126=1, PLCMM4002=1)', 'PLCMSG', 3],
    ['(PLCMM4126=1, PLCMM4002=1, PLCMM4002=0)', 'PLCMSG', 127],
    ['(PLCM1=$80000000)', 'PLCMM32', 1],
    ['(PLCR7=-5, PLCT7=20, PLCC7=300)', 'PLCR7+PLCT7+PLCC7', 315],
  ],
  modes: [
    ['G91 G18', 'GS91*100+GS90*10+GS18', 101],
    ['Z9 | G81 G99 Z2 I0', 'GS81+GS99+GS98', 2],
    ['S5 M4 M8', 'MS4+MS8+MS3+MS5', 2],
    ['G18', 'PLANE', 0x31],
    ['G19', 'LONGAX', 1],
    ['G12 G13', 'MIRROR', 0b110],
    ['G72 S2', 'SCALE', 2],
    ['G72 Y3', 'SCALEY*10+SCALEX', 31],
    ['G73 Q30 I2 J5', 'ORGROT+ROTPF*100+ROTPS', 235],
    ['G28 BC', 'AXICOM', 0x54],
  ],
  status: [
    ['', 'PRGN', 1],
    ['N70 X1 | X2', 'BLKN', 70],
    ['', 'OPMODE+OPMODA+FIRST', 12],
    ['G4 K250', 'FIX(CYTIME/10)', 25],
    ['(TIMER=100) | G4 K250', 'TIMER', 102],
    ['G4 K250', 'CLOCK', 2],
    ['(PARTC=41)', 'PARTC', 41],
    ['(ANAO8=-2.5)', 'ANAO8+ANAO1', -2.5],
    ['', '(TIME LT 240000) AND (DATE MOD 100 GE 1)', 1],
  ],
};

describe.each(Object.entries(GROUPS))('variables of %s', (_, rows) => {
  it.each(rows)('after "%s", %s is %d', (blocks, expression, value) => {
    expect(resultOf(`${blocks} | (P100=${expression})`, setup)).toBe(value);
  });
});

it('CALLP has a bit for each parameter that the call gave', () => {
  expect(resultOf('(PCALL 1, B1, E0) | M30 | (SUB 1) | (P100=CALLP) | (RET)')).toBe(0b10010);
});

it('NXTOOL and NXTOD name the tool that waits for M06', () => {
  const general = { changesToolOnM06: 1 };
  expect(resultOf('T3 D2 | (P100=NXTOOL*10+NXTOD+TOOL)', { general })).toBe(32);
});

it.each([
  ['G54 | (ORGX54=7) | X1', [8, 0, 0]],
  ['(PLCOFY=2) | Y1', [0, 3, 0]],
  ['T1 D1 | G43 | (TOL1=10) | Z0', [0, 0, 10.2]],
  ['T1 D1 | (HTOR=2.1) | G41 X10 | X20', [20, 2, 0]],
])('%s ends at %j', (source, end) => {
  expect(ends(source, setup).at(-1)).toEqual(end);
});

it('a program sees the keys, and where the machine really is', () => {
  const panel = controlWith('G1 X10 F600 | (P100=POSX) | N1 (IF (KEY NE 65) GOTO N1) | YP100');
  panel.press('cycleStart');
  panel.wait(2);
  expect(panel.readout('actual')).toEqual([10, 0, 0]);
  panel.press('noteKey', { code: 65 });
  panel.settle();
  expect(panel.readout('actual')).toEqual([10, 10, 0]);
});

it('every variable gives a number, or says what is missing', () => {
  const surprises = [...VARIABLES.values()].flatMap(({ name, variable, axis }) => {
    if (axis > 0) return [];
    const first = name.startsWith('MP') ? 11 + 7 * Number(axis === 0) : 1;
    const index = variable.indexLetters ? ' N10 P7' : variable.index ? first : '';
    const code = codeOf(`(P100=${name}${index}+0)`, setup);
    const wanted = { hardware: 'unsupported-hardware', function: 'unsupported-variable' };
    return code === (wanted[variable.missing] ?? 'no error') ? [] : [`${name}: ${code}`];
  });
  expect(surprises).toEqual([]);
});

it.each([
  ['(TOOL=1)', '0075'],
  ['(ORGX=1)', '0075'],
  ['(MPG8=1)', '0075'],
  ['(P100=TOR)', '0081'],
  ['(P100=TOR0)', '1052'],
  ['(P100=ORGX60)', '1052'],
  ['(P100=PLCI513)', '1052'],
  ['(ANAO9=1)', '1052'],
  ['(ANAO1=11)', '1050'],
  ['(PRGFRO=121)', '1050'],
  ['(PLCMM1=2)', '1050'],
  ['T4 | M6 | (TMZT9=4)', '1020'],
  ['(P100=POSU)', '0046'],
  ['(P100=GPOSX N11 P7)', '1059'],
  ['(P100=MPG150)', 'unsupported-machine-parameter'],
  ['(P100=SVARX 40)', 'unsupported-hardware'],
  ['(P100=ORGROX)', 'unsupported-variable'],
])('%s is error %s', (source, code) => {
  expect(codeOf(source, setup)).toBe(code);
});
