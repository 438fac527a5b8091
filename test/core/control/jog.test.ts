import { describe, expect, test } from 'vitest';
import { controlWith } from '../../support/control';

const X_PLUS = { axis: 'X', direction: 1 };
const x = (panel) => panel.readout('machine')[0];

/** Holds X+ for a while, as the panel would. */
function jogged(seconds, setup) {
  const panel = controlWith('M30', setup);
  panel.press('pressJog', X_PLUS);
  panel.wait(seconds, () => panel.press('holdJog'));
  return panel;
}

describe('continuous jog', () => {
  // Braking makes up exactly the distance lost in starting, so the axis goes JOGFEED × time.
  test.each([
    ['the key is released', 'releaseJog', { axis: 'X' }],
    ['the panel loses the focus', 'stopJog'],
    ['CYCLE STOP is pressed', 'cycleStop'],
    ['the selector leaves the feed positions', 'turnSelector', { position: 0 }],
  ])('ends when %s', (_, type, fields) => {
    const panel = jogged(3);
    panel.press(type, fields);
    panel.wait(0.1);
    expect([x(panel), panel.control.busy]).toEqual([50, false]);
  });

  test('ends by itself when the panel falls silent', () => {
    const panel = jogged(3);
    panel.wait(0.6);
    expect(panel.control.busy).toBe(false);
  });

  test('follows the override, and the rapid key', () => {
    const panel = jogged(0.1);
    panel.select('feed', 30);
    panel.wait(0.1);
    expect(panel.shows.feed.actual).toBeCloseTo(300);
    panel.press('rapidKey', { pressed: true });
    panel.wait(0.3);
    expect(panel.shows.feed.actual).toBeCloseTo(15_000);
  });

  test('stops exactly on a software limit, and can only come back', () => {
    const panel = jogged(3, { axis: { X: { upperLimit: 20 } } });
    expect(x(panel)).toBe(20);
    expect(panel.refusalOf('pressJog', X_PLUS)).toBe('control:jog-at-limit');
    expect(panel.refusalOf('pressJog', { axis: 'X', direction: -1 })).toBeUndefined();
  });

  test('is refused while a program is interrupted', () => {
    const panel = controlWith('M0 | M30');
    panel.start();
    expect(panel.refusalOf('pressJog', X_PLUS)).toBe('control:interrupted');
  });
});

describe('step jog', () => {
  test.each([
    ['mm', 1, 0.001],
    ['mm', 10_000, 10],
    ['inch', 1, 0.00254],
    ['inch', 10_000, 25.4],
  ])('in %s at %i moves %f mm, however short the press', (units, step, distance) => {
    const panel = controlWith();
    panel.press('setJogUnits', { units });
    panel.select('step', step);
    panel.press('pressJog', X_PLUS);
    panel.press('releaseJog', { axis: 'X' });
    panel.settle();
    expect(panel.shows.axes[0].machine).toBeCloseTo(distance, 9);
  });

  test('presses during a step queue nothing', () => {
    const panel = controlWith();
    panel.select('step', 10_000);
    panel.wait(0.3, () => panel.press('pressJog', X_PLUS));
    panel.settle();
    expect(x(panel)).toBe(10);
  });

  test('a step that would pass a limit is not made', () => {
    const panel = controlWith('M30', { axis: { X: { upperLimit: 5 } } });
    panel.select('step', 10_000);
    expect(panel.refusalOf('pressJog', X_PLUS)).toBe('control:jog-at-limit');
  });
});

test('the handwheel moves the chosen axis by every click, either way, within the limits', () => {
  const panel = controlWith('M30', { axis: { Y: { lowerLimit: -8, upperLimit: 50 } } });
  panel.select('handwheel', 100);
  expect(panel.refusalOf('turnHandwheel', { clicks: 1 })).toBe('control:handwheel-needs-axis');
  panel.press('pressJog', { axis: 'Y', direction: -1 });
  panel.press('turnHandwheel', { clicks: 100 });
  panel.wait(0.05);
  panel.press('turnHandwheel', { clicks: -130 });
  panel.settle();
  expect(panel.readout('machine')).toEqual([0, -3, 0]);
  panel.press('turnHandwheel', { clicks: -100 });
  panel.settle();
  expect(panel.readout('machine')).toEqual([0, -8, 0]);
});

test.each([
  ['all', [true, true, true], -40],
  [['X'], [true, false, false], 0],
])('homing %j', (axes, homed, partX) => {
  const panel = controlWith('M30', { offsets: { 1: { X: 40 } } });
  panel.mdi('G54');
  panel.mdi('X5');
  panel.press('searchHome', { axes });
  panel.settle();
  expect(panel.shows.axes.map((axis) => axis.homed)).toEqual(homed);
  expect([x(panel), panel.readout('actual')[0]]).toEqual([0, partX]);
});

test('a preset renames the position in the jog units, and outlives power-off', () => {
  const panel = controlWith();
  panel.mdi('X30');
  panel.press('setJogUnits', { units: 'inch' });
  panel.press('preset', { axis: 'X', value: 1 });
  const restarted = controlWith('M30', { memory: panel.control.memory });
  expect([x(restarted), restarted.readout('actual')[0]]).toEqual([30, 25.4]);
});

test('the spindle keys need a speed to start', () => {
  const panel = controlWith();
  expect(panel.refusalOf('spindleKey', { key: 'clockwise' })).toBe('control:no-spindle-speed');
  panel.mdi('S900');
  panel.press('spindleKey', { key: 'anticlockwise' });
  expect(panel.shows).toMatchObject({ mCodes: ['M04'], spindle: { actual: 900 } });
});
