import { describe, expect, test } from 'vitest';
import { controlWith } from '../../support/control';
import { run } from '../../support/programs';

// At F600 an axis covers 10 mm/s, and loses 0.05 mm in getting up to speed.
const SLOW = 'G1 X100 F600 | M30';

test('a program runs to its end and is counted', () => {
  const panel = controlWith('G0 X10 | G1 Y20 F600 S500 M3 M8 | M30');
  panel.start();
  expect(panel.readout('actual')).toEqual([10, 20, 0]);
  expect(panel.shows).toMatchObject({
    state: 'idle',
    finished: true,
    partCount: 1,
    mCodes: [],
    movesDone: 2,
  });
});

test('COMMAND, ACTUAL and TO GO are measured from the part zero and the tool tip', () => {
  const panel = controlWith('G54 | G43 G1 Z-60 F600 T1', {
    offsets: { 1: { Z: -80 } },
    tools: { 1: { length: 40 } },
  });
  panel.press('cycleStart');
  panel.wait(2);
  expect(panel.shows.axes[2]).toMatchObject({
    command: -60,
    actual: expect.closeTo(20.05),
    toGo: expect.closeTo(-80.05),
    machine: expect.closeTo(-19.95),
  });
  expect(panel.shows).toMatchObject({
    tool: 1,
    block: { program: 1, line: 2 },
    feed: { actual: 600 },
  });
  expect(panel.shows.gCodes).toEqual(['G01', 'G17', 'G43', 'G54']);
});

test('the cycle time agrees with the estimate', () => {
  const source =
    'G51 E0.05 | G1 X20 F5000 | G3 X30 Y10 J10 | G1 X31 Y30 | G4 K50 | G7 G0 X0 Y0 | M30';
  const panel = controlWith(source);
  panel.start();
  expect(panel.shows.cycleSeconds).toBeCloseTo(run(source).seconds, 6);
});

test('CYCLE STOP brakes, holds the clock, and CYCLE START goes on', () => {
  const panel = controlWith(SLOW);
  panel.press('cycleStart');
  panel.wait(1);
  panel.press('cycleStop');
  panel.wait(5);
  expect(panel.shows).toMatchObject({ state: 'held', cycleSeconds: expect.closeTo(1) });
  expect([panel.readout('actual')[0], panel.control.busy]).toEqual([10, false]);
  panel.start();
  expect(panel.readout('actual')[0]).toBe(100);
});

test('a dwell waits through a hold', () => {
  const panel = controlWith('G4 K200 | X1');
  panel.press('cycleStart');
  panel.wait(1);
  panel.press('cycleStop');
  panel.wait(5);
  panel.press('cycleStart');
  panel.wait(0.9);
  expect(panel.shows.waitingFor).toBe('dwell');
});

describe('overrides', () => {
  test.each([
    [50, 300],
    [120, 720],
    [0, 0],
  ])('at %i %% the feed is %i', (percent, feed) => {
    const panel = controlWith(SLOW);
    panel.press('cycleStart');
    panel.wait(0.5);
    panel.select('feed', percent);
    panel.wait(0.5);
    expect(panel.shows.feed.actual).toBeCloseTo(feed);
  });

  test.each([
    [0, 50, 15_000],
    [1, 50, 7500],
    [1, 120, 15_000],
    [0, 0, 0],
  ])('with RAPIDOVR %i, a rapid at %i %% runs at %i', (overridesRapids, percent, feed) => {
    const panel = controlWith('X1000', { general: { overridesRapids } });
    panel.select('feed', percent);
    panel.press('cycleStart');
    panel.wait(1);
    expect(panel.shows.feed.actual).toBeCloseTo(feed);
  });

  test('the spindle override steps by 5 % up to its limit, and carries G95 with it', () => {
    const panel = controlWith('G95 G1 X100 F0.1 S1000 M3');
    for (let press = 0; press < 12; press++) panel.press('spindleKey', { key: 'faster' });
    panel.press('cycleStart');
    panel.wait(1);
    expect(panel.shows).toMatchObject({
      spindle: { override: 150, actual: 1500 },
      feed: { actual: 150 },
    });
  });

  test('G95 waits for a spindle that is not turning, and says so', () => {
    const panel = controlWith('G95 G1 X100 F0.1 S1000');
    panel.press('cycleStart');
    panel.wait(1);
    expect([panel.shows.waitingFor, panel.readout('actual')[0]]).toEqual(['spindle', 0]);
  });
});

test('single block runs one block for each CYCLE START, and shows the next', () => {
  const panel = controlWith('G5 G1 X10 F6000 | ;note | N7 X20 | X30 M30');
  panel.press('setSwitch', { name: 'singleBlock', on: true });
  const stops = [1, 2, 3].map(() => {
    panel.start();
    return [panel.readout('actual')[0], panel.shows.state, panel.shows.block?.line];
  });
  expect(stops).toEqual([
    [10, 'held', 3],
    [20, 'held', 4],
    [30, 'idle', undefined],
  ]);
});

test.each([
  [false, 2],
  [true, 1],
])('M00 always stops, and M01 with its switch %s', (on, x) => {
  const panel = controlWith('X1 M1 | X2 M0 | X3');
  panel.press('setSwitch', { name: 'optionalStop', on });
  panel.start();
  expect([panel.shows.holdReason, panel.readout('actual')[0]]).toEqual(['programStop', x]);
});

test('a skip switch thrown in mid-run counts only beyond a G04', () => {
  const panel = controlWith('M0 | /X5 | G4 | /Y5');
  panel.start();
  panel.press('setSwitch', { name: 'blockSkip1', on: true });
  panel.start();
  expect(panel.readout('actual')).toEqual([5, 0, 0]);
});

describe('RESET', () => {
  test('is refused while the machine runs', () => {
    const panel = controlWith(SLOW);
    panel.press('cycleStart');
    expect(panel.refusalOf('reset')).toBe('control:running');
  });

  test('keeps the offset and the tool of the block reached, not of those read ahead', () => {
    const panel = controlWith('G54 | G91 G70 S100 T1 M3 | M0 | G55 | T2');
    panel.start();
    panel.press('reset');
    expect(panel.shows).toMatchObject({
      state: 'idle',
      gCodes: ['G00', 'G17', 'G54'],
      mCodes: [],
      tool: 1,
      units: 'mm',
    });
    expect(panel.control.memory).toMatchObject({ partZero: { row: 1 }, tool: 1 });
  });
});

test('the emergency stop halts at once, and needs releasing and a reset', () => {
  const panel = controlWith('G1 X100 F600 S100 M3');
  panel.press('cycleStart');
  panel.wait(1);
  panel.press('emergencyStop', { pressed: true });
  panel.wait(1);
  expect([panel.readout('actual')[0], panel.shows.spindle.actual]).toEqual([9.95, 0]);
  expect(panel.refusalOf('reset')).toBe('control:emergency-pressed');
  panel.press('emergencyStop', { pressed: false });
  expect(panel.refusalOf('cycleStart')).toBe('control:alarm-active');
  panel.press('reset');
  expect(panel.shows.state).toBe('idle');
});

test('an error stops the run at its block, and clearing it drops the modes', () => {
  const panel = controlWith('G91 X5 | Y1 X1 | X7');
  panel.start();
  expect(panel.shows).toMatchObject({
    state: 'alarm',
    alarm: { code: '0048', line: 2 },
    block: { line: 2 },
  });
  expect(panel.readout('actual')).toEqual([5, 0, 0]);
  panel.press('dismissAlarm');
  expect(panel.shows).toMatchObject({ state: 'idle', gCodes: ['G00', 'G17'] });
});

test('one tick does a bounded amount of work, however fast the clock', () => {
  const panel = controlWith(`G91 | ${'X0.001 | '.repeat(20_000)}M30`);
  panel.press('setClockRate', { rate: 1000 });
  panel.press('cycleStart');
  panel.control.advance(3600);
  expect(panel.shows.state).toBe('running');
});

test('a program without the attribute X cannot be chosen', () => {
  const panel = controlWith('M30', { others: { 2: '%LOCKED,M-, | M30' } });
  expect(panel.refusalOf('selectProgram', { number: 2 })).toBe('control:not-executable');
  expect(panel.refusalOf('selectProgram', { number: 3 })).toBe('control:no-such-program');
});

describe('MDI', () => {
  test('modes carry from block to block, and into a program', () => {
    const panel = controlWith('X1');
    for (const block of ['G91 G70', 'X1', 'X1']) panel.mdi(block);
    panel.start();
    expect(panel.readout('actual')[0]).toBe(76.2);
  });

  test('increments under G41 go on from the programmed point', () => {
    const panel = controlWith('M30', { tools: { 1: { radius: 5 } } });
    for (const block of ['G91 G41 G1 X10 T1', 'X10', 'G40 X10']) panel.mdi(block);
    expect(panel.readout('actual')).toEqual([30, 0, 0]);
  });

  test('a faulty block changes nothing', () => {
    const panel = controlWith('M30', { axis: { X: { upperLimit: 10 } } });
    const before = panel.shows;
    expect(panel.refusalOf('runBlock', { text: 'G91 X20 S100 T2 M3' })).toBe('faults:beyond-limit');
    expect(panel.shows).toEqual(before);
  });

  test('the last ten blocks are kept, the latest first', () => {
    const panel = controlWith();
    for (const x of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 5]) panel.mdi(`X${x}`);
    expect(panel.control.memory.mdiHistory.join(' ')).toBe('X5 X11 X10 X9 X8 X7 X6 X4 X3 X2');
  });

  test('beside an interrupted program it leaves that program its own modes', () => {
    const panel = controlWith('G1 X1 F500 M0 | X5');
    panel.start();
    panel.mdi('G91 G70 S800 M4 M8');
    panel.start();
    expect(panel.shows).toMatchObject({ finished: true, units: 'mm', mCodes: ['M04', 'M08'] });
    expect(panel.readout('actual')).toEqual([5, 0, 0]);
  });
});
