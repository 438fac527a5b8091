import { describe, expect, test } from 'vitest';
import { controlWith } from '../../support/control';
import { pressAndWait, runUntil, stopWhen, TOOLS, trace } from './support';

const STEPS = [
  'G55',
  'G43 G0 X0 Y0 Z30 S1500 T2 D2 M4',
  'G1 Z-2 F900 M8',
  '(CALL 7) N3',
  'G90 G0 Z30',
  'M30',
  '(SUB 7)',
  'G91 X10',
  'Y5',
  '(RET)',
].join(' | ');
const SETUP = { tools: TOOLS, offsets: { 2: { X: 100, Z: -200 } } };
const PATTERN = 'G0 Z20 S500 M3 | G81 G98 X0 Y0 Z2 I-5 F900 | G60 A0 X40 I10 | G80 M30';

const search = (panel, block, carriesOutFunctions = false) =>
  pressAndWait(panel, 'searchBlock', { block, carriesOutFunctions });
const at = (line, pass = 1) => ({ program: 1, line, pass });
const holesOf = (samples) => [...new Set(samples.filter(({ z }) => z < 0).map(({ x }) => x))];

describe('block search', () => {
  test('moves nothing, and holds M, S and T back', () => {
    const panel = controlWith(STEPS, SETUP);
    search(panel, at(8, 2));
    expect(panel.readout('machine')).toEqual([0, 0, 0]);
    expect(panel.shows).toMatchObject({
      holdReason: 'search',
      tool: 0,
      mCodes: [],
      block: { line: 9 },
    });
    expect(panel.shows.interruption.pending).toEqual(['T2 D2', 'S1500 M04', 'M08']);
    expect(panel.refusalOf('cycleStart')).toBe('control:reposition-first');
  });

  test('carries them out at once when asked to', () => {
    const panel = controlWith(STEPS, SETUP);
    search(panel, at(8, 2), true);
    expect(panel.shows).toMatchObject({
      tool: 2,
      mCodes: ['M04', 'M08'],
      interruption: { pending: [] },
    });
  });

  test('goes on inside a subroutine, with its modes and its repeats', () => {
    const panel = controlWith(STEPS, SETUP);
    search(panel, at(8, 2));
    const way = trace(panel, 'reposition', { groups: [] });
    expect(
      way
        .filter(({ z }) => z < 0)
        .every((step) => step.x === 120 && step.tool === 2 && step.turning === 'anticlockwise'),
    ).toBe(true);
    expect(panel.readout('actual')).toEqual([20, 5, -2]);
    expect(panel.shows.calls).toMatchObject([{ text: '(CALL 7) N3', passesLeft: 2, program: 1 }]);
    panel.start();
    expect(panel.readout('machine')).toEqual([130, 15, -90]);
  });

  test('leaves the cycle of a positioning block for afterwards', () => {
    const panel = controlWith('G0 Z20 S500 M3 | G81 X10 Y0 Z2 I-5 F900 | X20 | X30');
    search(panel, at(3));
    pressAndWait(panel, 'reposition', { groups: [] });
    expect(holesOf(trace(panel, 'cycleStart'))).toEqual([20, 30]);
  });

  test('finds the hole of a pattern at which the power went off', () => {
    const before = controlWith(PATTERN);
    runUntil(before, ([x, , z]) => x === 20 && z < -1);
    before.control.powerOff();
    const panel = controlWith(PATTERN, { memory: before.control.memory });
    expect(panel.shows.interruptedAt).toEqual(at(3));
    search(panel, 'interruption');
    pressAndWait(panel, 'reposition', { groups: [] });
    expect(holesOf(trace(panel, 'cycleStart'))).toEqual([20, 30, 40]);
    expect(panel.shows.interruptedAt).toBeNull();
  });

  test('makes an interrupted move again from its beginning', () => {
    const panel = controlWith(STEPS, SETUP);
    stopWhen(panel, ([x]) => x > 124);
    panel.press('reset');
    search(panel, 'interruption');
    pressAndWait(panel, 'reposition', { groups: [] });
    expect(panel.readout('actual')).toEqual([20, 10, -2]);
  });

  test.each([
    ['G0 X10 | G92 X0 | G0 Y50 | G1 X40 F600', null, [10, 50, 0]],
    ['G91 G0 X10 | Y50 | G1 X40 F600', null, [10, 50, 0]],
    [
      '(CALL 1) | G0 X10 Y50 | (CALL 1) | M30 | (SUB 1) | G1 X40 F600 | G0 X0 | (RET)',
      2,
      [10, 50, 0],
    ],
  ])('begins as the interrupted run did: %s', (source, line, position) => {
    const panel = controlWith(source);
    panel.press('setFirstBlock', { line });
    stopWhen(panel, ([x]) => x > 20);
    panel.press('reset');
    search(panel, 'interruption');
    pressAndWait(panel, 'reposition', { groups: [] });
    expect(panel.readout('machine')).toEqual(position);
  });

  test('takes another tool in place of the pending one', () => {
    const panel = controlWith(STEPS, SETUP);
    search(panel, at(3));
    panel.mdi('T3 D3');
    pressAndWait(panel, 'reposition', { groups: [] });
    expect(panel.readout('machine')).toEqual([100, 0, -137]);
  });

  test('says so if the block never comes', () => {
    const panel = controlWith(STEPS, SETUP);
    search(panel, at(8, 4));
    expect(panel.shows.alarm.message.key).toBe('control:block-not-reached');
    expect(panel.readout('machine')).toEqual([0, 0, 0]);
  });

  test('can be stopped in an endless loop', () => {
    const panel = controlWith('N1 (GOTO N1) | X1');
    panel.press('searchBlock', { block: at(2), carriesOutFunctions: false });
    panel.wait(0.05);
    expect(panel.shows.waitingFor).toBe('search');
    panel.press('cycleStop');
    panel.press('reset');
    expect(panel.shows.state).toBe('idle');
  });
});

test('a first block reads nothing above it, and holds for one run', () => {
  const panel = controlWith('G91 X100 | X1 | Y2');
  panel.press('setFirstBlock', { line: 2 });
  panel.start();
  expect(panel.readout('machine')).toEqual([1, 2, 0]);
  panel.start();
  expect(panel.readout('machine')).toEqual([102, 4, 0]);
});

describe('a stop condition', () => {
  test.each([
    [at(8, 2), [20, 5, -2]],
    [at(4), [30, 15, -2]],
  ])('halts after %o and all that it calls', (block, position) => {
    const panel = controlWith(STEPS, SETUP);
    panel.press('setStopCondition', { block });
    panel.start();
    expect(panel.shows).toMatchObject({ holdReason: 'stopCondition', stopCondition: null });
    expect(panel.readout('actual')).toEqual(position);
    panel.start();
    expect(panel.shows.finished).toBe(true);
  });

  test('keeps its count through a change of tool', () => {
    const panel = controlWith(STEPS, SETUP);
    panel.press('setStopCondition', { block: at(8, 3) });
    stopWhen(panel, ([x]) => x > 114);
    panel.mdi('T3 D3');
    pressAndWait(panel, 'reposition', { groups: [] });
    panel.start();
    expect(panel.readout('actual')).toEqual([30, 10, -2]);
  });

  test('on a call, outlasts an inspection inside that call', () => {
    const panel = controlWith(STEPS, SETUP);
    panel.press('setStopCondition', { block: at(4) });
    stopWhen(panel, ([x]) => x > 114);
    panel.press('inspect');
    panel.start();
    expect(panel.readout('actual')).toEqual([30, 15, -2]);
  });

  test('set in mid-run, brakes for a block that was read already', () => {
    const panel = controlWith('G5 G1 X10 F6000 | X20 | X30 | X40');
    stopWhen(panel, ([x]) => x > 1);
    panel.press('setStopCondition', { block: at(3) });
    const samples = trace(panel, 'cycleStart');
    expect(samples.at(-1).x).toBe(30);
    expect(samples.at(-2).feed).toBeLessThan(3000);
  });
});

describe('the types of simulation', () => {
  const PROGRAM =
    'T1 D1 | S900 M3 M8 | G4 K500 | G41 G1 X10 Z-4 F60 | X20 | M0 | G40 X30 | (TOR1=1) | M30';

  test.each([
    ['theoretical', 0, [0, 0, 0], 0, [], true],
    ['gFunctions', 5, [0, 0, 0], 0, [], true],
    ['gmstFunctions', 5, [0, 0, 0], 1, ['coolant'], true],
    ['mainPlane', 5, [20, 5, 0], 1, ['coolant', 'spindle'], false],
    ['rapid', 5, [20, 5, -4], 1, ['coolant', 'spindle'], false],
    ['rapidNoSpindle', 5, [20, 5, -4], 1, ['coolant'], false],
  ])('%s', (simulation, side, position, tool, running, takesItsTime) => {
    const panel = controlWith(PROGRAM, { tools: TOOLS });
    pressAndWait(panel, 'cycleStart', { simulation });
    const { status, conditions, position: real } = panel.control.runStart();
    expect(panel.readout('actual')).toEqual([20, side, -4]);
    expect(real.slice(0, 3)).toEqual(position);
    expect(conditions.tool).toBe(tool);
    expect(
      [
        status.isCoolantOn && 'coolant',
        status.spindles.main.direction !== 'stopped' && 'spindle',
      ].filter(Boolean),
    ).toEqual(running);
    expect(panel.shows.cycleSeconds > 25).toBe(takesItsTime);
    expect(panel.refusalOf('inspect')).toBe('control:not-in-simulation');

    panel.start();
    expect(panel.shows).toMatchObject({ finished: true, partCount: 0, mCodes: [] });
    expect(panel.control.machine.tables.toolOffsets[1].radius).toBe(5);
  });
});

test('an axis lags in proportion to its speed', () => {
  const panel = controlWith('G1 X-300 Y400 F1000', {
    axis: { X: { rapidFeed: 9500 }, Y: { rapidFeed: 9500 } },
  });
  runUntil(panel, ([, y]) => y > 10);
  expect(panel.readout('followingError')).toEqual([-0.6, 0.8, 0]);
});
