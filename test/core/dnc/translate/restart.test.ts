import { describe, expect, it } from 'vitest';
import { isMove } from '#core/path/actions';
import { run } from '../../../support/programs';
import { expectSamePath, refusalOf, translated } from './support';

const MACHINE = {
  tools: { 1: { radius: 3, length: 50 }, 2: { radius: 2, length: 70 } },
  offsets: { 1: { X: 100, Z: -200 } },
};

const PART = [
  'G54',
  'G0 G53 Z-5',
  'T1 D1',
  'M6',
  'T2 D1',
  'G43 X-20 Y-20 Z30 S2000 M4',
  'Z2 M8',
  'N8 G91 G1 Z-3 F150',
  'G90 G41 X0 Y0 F400',
  'Y40',
  'G2 X40 Y40 I20',
  'G1 Y0',
  'X0',
  'N14 G40 X-20 Y-20',
  '(RPT N8,N14) N2',
  'G0 Z30',
  'M30',
].join(' | ');

const from = (line, pass = 1) => ({ ...MACHINE, restart: { line, pass } });

describe('a restart', () => {
  it('goes up, fetches the tool, goes across, starts the spindle, and comes down at feed', () => {
    expect(translated(PART, from(12, 2)).preamble).toEqual([
      ...['G40 G80 G10', 'G71', 'G17', 'G07 G90 G94'],
      'G00 G53 Z-5',
      ...['G54', 'T1 D1', 'M06', 'T2 D1', 'G43'],
      'Z30',
      'X43 Y40',
      ...['S2000', 'M04', 'M08'],
      'G01 Z-4 F400',
    ]);
  });

  it.each([7, 8, 9, 10, 11, 12, 13, 14, 16])('from line %i cuts just what was left', (line) => {
    const { blocks, preamble } = translated(PART, from(line));
    const after = (steps, isFirst) => steps.slice(steps.findIndex(isFirst)).filter(isMove);
    const rest = after(
      run(blocks.join(' | '), MACHINE).steps,
      ({ source }) => source.line > preamble.length,
    );
    expectSamePath(
      rest,
      after(run(PART, MACHINE).steps, ({ source }) => source.line === line),
    );
  });

  it('repeats the table values that were written, and names the M codes that it does not', () => {
    const { preamble, chores } = translated('(TOL1=8) | (TOL1=9) | M10 | G0 Z5 | X1', from(5));
    expect(preamble.filter((block) => block.includes('TOL'))).toEqual(['(TOL1=9)']);
    expect(chores.join()).toMatch(/Not repeated for the restart: M10.*Raise the tool/);
  });

  it('does not take the highest level of a cut for a safe one', () => {
    expect(refusalOf('G0 X0 Y0 | G1 Z-1 F50 | X9 | Y9', from(4))).toBe('4 restartWithoutClearance');
  });

  it.each([
    ['G0 Z5 | G91 X10 | G1 Z-6 F50 | X5', from(4), '4 restartAdrift'],
    ['G0 X0 Y0 Z5 | G55 | X0 Z5 | G1 Z0 F50', from(4), '4 restartAdrift'],
    ['G0 X5 Z5 | G92 X0 | X1 | X2', from(4), '2 restartAfterPreset'],
    ['G0 X5 | ; a comment | X6', from(2), '- neverReached'],
    [PART, from(9, 4), '- tooFewPasses'],
  ])('is refused in %s', (source, setup, refusal) => {
    expect(refusalOf(source, setup)).toBe(refusal);
  });
});
