import { describe, expect, test } from 'vitest';
import { blankRow, rowOf } from '#core/machine/tables';
import { codeOf, ends, run } from '../../../support/programs';

const tools = { 1: { length: 10 }, 2: { length: 20 }, 3: { length: 30 } };
const tool = (row, value) => ({
  table: 'tools',
  row,
  value: { ...blankRow('tools', row), ...value },
});
const lengths = (source, setup) => ends(source, { tools, ...setup }).map(([, , z]) => z);
const CENTRE = { changesToolOnM06: 1 };

test("T brings its table's offset, unless D names another", () => {
  const entries = [tool(5, { offset: 3 })];
  expect(lengths('G43 Z0 T5 | Z0 D1 | Z0 T5 D2 | Z0 D0', { entries })).toEqual([30, 10, 20, 0]);
});

test('TOOLSUB runs for each T, which then needs its own block', () => {
  const setup = { general: { toolSubroutine: 1 }, others: { 2: '(SUB 1) | G53 Z99 | (RET)' } };
  expect(lengths('T2 | G43 Z0', setup)).toEqual([99, 20]);
  expect(codeOf('T2 M3', setup)).toBe('0184');
});

describe('a machining centre', () => {
  test('keeps the old tool until M06', () => {
    expect(lengths('T1 M6 | G43 Z0 T2 | M6 | Z0', { general: CENTRE })).toEqual([10, 20]);
  });

  test('judges the size of the tool that M06 brings in', () => {
    const warnings = (source) =>
      run(source, { tools, general: CENTRE }).diagnostics.map(({ code }) => code);
    expect(warnings('G43 Z0 T1 M6')).toEqual([]);
    expect(warnings('T1 M6 | G43 Z0 T9 | M6')).toEqual(['tool-size-unknown']);
  });

  test('with a cyclic changer wants M06 before the next T', () => {
    expect(codeOf('T1 | T2', { general: CENTRE })).toBe('1018');
    expect(
      lengths('T1 | T2 | M6 | G43 Z0', { general: { ...CENTRE, isChangerCyclic: 0 } }),
    ).toEqual([20]);
  });

  test.each([
    [0, 'T1 M6 | T3 M6', [1, 2, 3]],
    [1, 'T1 M6 | T3 M6', [0, 2, 1]],
    [1, 'T1 M6 | T3 M6 | T0 M6', [3, 2, 1]],
  ])('with RANDOMTC %i, %s leaves the pockets holding %j', (isMagazineRandom, source, expected) => {
    const { tables } = run(source, { general: { ...CENTRE, isMagazineRandom } }).machine.setup;
    expect([1, 2, 3].map((pocket) => rowOf(tables, 'magazine', pocket).tool)).toEqual(expected);
  });

  test('cannot fetch a tool that is in no pocket', () => {
    expect(codeOf('T9', { general: { ...CENTRE, pocketCount: 8 } })).toBe('1016');
  });
});

describe('tool life', () => {
  const entries = [
    tool(1, { family: 7, nominalLife: 2 }),
    tool(2, { family: 8 }),
    tool(3, { family: 7, nominalLife: 1 }),
  ];
  const byUses = { entries, general: { countsLifeInUses: 1 } };
  const uses = (count) => Array(count).fill('T1 D1 | G43 Z0 | G53 Z0').join(' | ');

  test('when its uses are spent, a tool gives way to the next of its family', () => {
    expect(lengths(uses(3), byUses).filter(Boolean)).toEqual([10, 10, 30]);
    expect(codeOf(uses(4), byUses)).toBe('1019');
  });

  test('minutes count only while cutting', () => {
    const after = (moves) => lengths(`T1 | ${moves} | T1 | G43 Z0`, { entries }).at(-1);
    expect([after('G1 X190 F100'), after('G1 X210 F100'), after('G0 X90000')]).toEqual([
      10, 30, 10,
    ]);
  });
});
