import { describe, expect, test } from 'vitest';
import { drivenAs } from '#core/dialects/fagor/functions/spindle-speed';
import { SPINDLES_AT_REST, withChange } from '#core/machine/spindles';
import { M_BITS } from '#core/machine/tables';
import { codeOf, run } from '../../../support/programs';

const GEARS = { maxSpeed1: 1000, maxSpeed2: 2000, maxSpeed3: 3000, maxSpeed4: 4000 };
const BY_HAND = { ...GEARS, changesGearItself: 0 };

/** The spindles as the program's last block leaves them. */
function spindlesAfter(source, spindle = GEARS) {
  const { steps } = run(source, { spindle });
  const ordered = steps
    .filter(({ kind }) => kind === 'spindle')
    .reduce((all, step) => withChange(all, step.spindle, step.change), SPINDLES_AT_REST);
  return { ...ordered, second: drivenAs(steps.at(-1).source.conditions, ordered, 'second') };
}

test.each([
  [
    'S500 M3 | G28 | S700 M4 | G29 | S600',
    {
      main: { speed: 600, direction: 'clockwise' },
      second: { speed: 700, direction: 'anticlockwise' },
    },
  ],
  ['S500 M3 | G77 S', { second: { speed: 500, direction: 'clockwise' } }],
  [
    'G28 | S700 M4 | G29 | G77 S | S500 M3 | G78 S',
    { second: { speed: 700, direction: 'anticlockwise' } },
  ],
  ['G77 S | G30 D90 | M19 S100', { main: { angle: 100 }, second: { angle: 10 } }],
  ['S500 M3 | G77 S | S2500', { main: { speed: 1000, gear: 1 } }],
  ['S500 M3 | M19', { main: { direction: 'stopped', angle: 0, speed: 500 } }],
  ['M19 S-30', { main: { angle: -30 } }],
  ['M19 S30 | M3', { main: { angle: null } }],
  ['S1000', { main: { gear: 1 } }],
  ['S2500', { main: { gear: 3 } }],
  ['S500 M44', { main: { gear: 4 } }],
  ['S2500 | M41', { main: { gear: 1, speed: 1000 } }],
  ['S900 | G92 S400', { main: { speed: 400 } }],
  ['S500 | M45 S-800', { main: { speed: 500 }, live: { speed: 800, direction: 'anticlockwise' } }],
  ['M45 S800 | M45', { live: { direction: 'stopped' } }],
])('%s', (source, expected) => expect(spindlesAfter(source)).toMatchObject(expected));

test.each([
  ['S500', '1034'],
  ['M19', '1032'],
  ['M41 | S1500', '1035'],
  ['M42 | S1500', 'no error'],
  ['G30 D90', '0238'],
  ['G77 S | G30 D360', '0013'],
  ['G77 S | G28', '1104'],
  ['G77 S | M42', '1105'],
])('with gears changed by the program, %s gives %s', (source, code) => {
  expect(codeOf(source, { spindle: BY_HAND })).toBe(code);
});

describe('the M table', () => {
  const table = (row, subroutine, bits = 0) => ({
    spindle: GEARS,
    entries: [{ table: 'mFunctions', row, value: { subroutine, bits } }],
    others: { 2: '(SUB 1) | X5 | (RET) | (SUB 2) | M8 | X5 | (RET)' },
  });
  const order = (source, setup) =>
    run(source, setup)
      .steps.map(({ kind }) => kind)
      .filter((kind) => !['mark', 'settle'].includes(kind));

  test.each([
    ['X1 M8', table(8, 0, M_BITS.afterMove), ['line', 'coolant']],
    ['X1 M9', table(9, 0), ['coolant', 'line']],
    ['M8', table(8, 0, M_BITS.stopsReading), ['coolant', 'barrier']],
    ['M8', table(8, 1), ['line', 'coolant']],
    ['M8', table(8, 1, M_BITS.subroutineOnly), ['line']],
    ['M8', table(8, 2, M_BITS.subroutineOnly), ['coolant', 'line']],
    ['S1500 | S1600', table(42, 1), ['line', 'spindle', 'spindle']],
    ['M42 | S1500', table(42, 1), ['line', 'spindle', 'spindle']],
  ])('case %#: %s', (source, setup, expected) => expect(order(source, setup)).toEqual(expected));

  test('a code with a subroutine needs its own block, and so does an S that calls one', () => {
    expect(codeOf('X1 M8', table(8, 1))).toBe('0011');
    expect(codeOf('S1500 M3', table(42, 1))).toBe('1031');
  });
});
