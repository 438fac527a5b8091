import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { controlWith } from '../../support/control';
import { pressAndWait, runUntil, stopWhen, TOOLS, trace } from './support';

/** Round the outside of a 40 mm square, 3 mm deep. */
const SQUARE =
  'T1 D1 | G43 G0 X-20 Y-20 Z30 S2000 M3 | Z2 M8 | G1 Z-3 F600 | G41 X0 Y0 | Y40 | X40 | Y0 | X0 | G40 X-20 Y-20 | G0 Z30 | M30';

function heldOnTopEdge(source = SQUARE) {
  const panel = controlWith(source, { tools: TOOLS });
  const [x] = stopWhen(panel, ([x, y]) => y > 44 && x > 20);
  panel.press('inspect');
  return { panel, x };
}

const reposition = (panel, groups = []) => trace(panel, 'reposition', { groups });
const editOffset = (panel, row, size) =>
  pressAndWait(panel, 'editTables', {
    entries: [{ table: 'toolOffsets', row, value: { radiusWear: 0, lengthWear: 0, ...size } }],
  });

describe('tool inspection', () => {
  test('needs a program that stands still', () => {
    const panel = controlWith(SQUARE, { tools: TOOLS });
    expect(panel.refusalOf('inspect')).toBe('control:nothing-to-inspect');
    runUntil(panel, ([, y]) => y > 10);
    expect(panel.refusalOf('inspect')).toBe('control:running');
  });

  test('runs MDI without the compensation or the G91 of the program', () => {
    const { panel } = heldOnTopEdge(SQUARE.replace('| X40 |', '| G91 X40 | G90 |'));
    panel.mdi('X100 Y100 Z10');
    expect(panel.readout('machine')).toEqual([100, 100, 60]);
  });

  test('does not go on from somewhere else', () => {
    const { panel } = heldOnTopEdge();
    panel.select('step', 1000);
    pressAndWait(panel, 'pressJog', { axis: 'Z', direction: 1 });
    expect(panel.shows.interruption.displaced).toEqual(['Z']);
    expect(panel.refusalOf('cycleStart')).toBe('control:reposition-first');
  });

  test('comes back up, across, with the spindle turning, and down at feed', () => {
    const { panel, x } = heldOnTopEdge();
    panel.mdi('X100 Y100 M5');
    const way = reposition(panel);
    const across = way.filter((at) => at.x !== 100 && at.x !== x);
    const below = way.filter((at) => at.x === x && at.z < 79.9);
    expect(new Set(across.map(({ z }) => z))).toEqual(new Set([80]));
    expect(below.length).toBeGreaterThan(10);
    expect(below.every(({ turning, feed }) => turning === 'clockwise' && feed < 600.01)).toBe(true);
    expect(panel.readout('machine')).toEqual([x, 45, 47]);
    expect(panel.shows.state).toBe('held');
  });

  test('goes up to the limit if the program has shown no clear level', () => {
    const panel = controlWith('G1 Z-3 F600 | X50', {
      axis: { Z: { lowerLimit: -100, upperLimit: 40 } },
    });
    const [x] = stopWhen(panel, ([x]) => x > 20);
    panel.mdi('X-30');
    const across = reposition(panel).filter((at) => at.x > -30 && at.x < x);
    expect(new Set(across.map(({ z }) => z))).toEqual(new Set([40]));
  });

  test('takes the axes back in the order chosen, and only those', () => {
    const { panel, x } = heldOnTopEdge();
    panel.mdi('X100 Y100 Z50');
    expect(reposition(panel, [['X', 'Y']]).every(({ z }) => z === 100)).toBe(true);
    reposition(panel, [['Z']]);
    expect(panel.readout('machine')).toEqual([x, 45, 47]);
  });

  test('cuts the rest with the length and the radius of a tool put in its place', () => {
    const { panel, x } = heldOnTopEdge();
    for (const block of ['Z60 M5', 'T2 D2']) panel.mdi(block);
    reposition(panel);
    const [newX, y, z] = panel.readout('machine');
    expect([y, z]).toEqual([43, 77]);
    expect(Math.abs(newX - x)).toBeLessThanOrEqual(2);
    const rightEdge = trace(panel, 'cycleStart').filter((at) => at.x > 30 && at.y > 1 && at.y < 39);
    expect(new Set(rightEdge.map((at) => `T${at.tool} X${at.x} Z${at.z}`))).toEqual(
      new Set(['T2 X43 Z77']),
    );
    expect(panel.shows.finished).toBe(true);
  });

  test('adds wear, by no more than 0.5 mm at a time', () => {
    const { panel } = heldOnTopEdge();
    expect(panel.refusalOf('addWear', { offset: 1, radius: 0.3, length: 0 })).toBe(
      'control:wear-too-large',
    );
    pressAndWait(panel, 'addWear', { offset: 1, radius: -0.1, length: -0.2 });
    pressAndWait(panel, 'addWear', { offset: 1, radius: -0.1, length: 0 });
    reposition(panel);
    expect(panel.readout('machine').slice(1)).toEqual([44.8, 46.8]);
  });

  test('keeps a change to a row that the program had written, and what was read from it', () => {
    const { panel } = heldOnTopEdge(
      `(TOR1=5) | (P100=TOR1) | ${SQUARE.replace('G0 Z30', 'G0 XP100 Z30')}`,
    );
    editOffset(panel, 1, { radius: 4.5, length: 50 });
    reposition(panel);
    expect(panel.readout('machine')[1]).toBe(44.5);
    panel.start();
    expect(panel.readout('machine')[0]).toBe(5);
  });

  test('keeps that change through a second inspection', () => {
    const panel = controlWith(
      '(TOL1=50) | T1 D1 | G43 G0 Z10 | G1 Z-3 F900 | X50 | G4 | Y50 Z-3 | X0 Z-3',
    );
    for (const [axis, row] of [
      [0, 1],
      [1, 9],
    ]) {
      stopWhen(panel, (position) => position[axis] > 20);
      panel.press('inspect');
      editOffset(panel, row, { radius: 0, length: 60 });
      reposition(panel);
    }
    panel.start();
    expect(panel.readout('machine')).toEqual([0, 50, 57]);
  });

  test('starts a spindle that was stopped by its key before the inspection began', () => {
    const panel = controlWith(SQUARE, { tools: TOOLS });
    stopWhen(panel, ([, y]) => y > 10);
    panel.press('spindleKey', { key: 'stop' });
    panel.press('inspect');
    expect(panel.shows.interruption.pending).toEqual(['M03']);
  });

  test('does not bore a finished hole again', () => {
    const panel = controlWith('T1 D1 | G43 G0 Z20 S500 M3 | G86 X10 Z2 I-60 F3000 | G80 M0', {
      tools: TOOLS,
    });
    stopWhen(panel, ([, , z], { spindle }) => z > 0 && z < 40 && spindle.direction === 'stopped');
    panel.press('inspect');
    pressAndWait(panel, 'addWear', { offset: 1, radius: 0, length: 0.1 });
    reposition(panel);
    const [, , from] = panel.readout('machine');
    expect(from).toBeLessThan(50);
    expect(Math.min(...trace(panel, 'cycleStart').map(({ z }) => z))).toBeGreaterThanOrEqual(from);
  });

  test.each([
    ['another plane', 'G0 Y100 | G0 X10 Z-40 | G18 | G1 Y-10 F300 | X50', 'Y100', 'y'],
    ['a rapid at depth', 'G0 Z20 | Z-12 | X5 | G1 X10 Z-10 F300 | X50', 'Z100', 'z'],
  ])('does not take a level from %s for a clear one', (_, source, away, axis) => {
    const panel = controlWith(source);
    stopWhen(panel, ([x]) => x > 20);
    panel.mdi(away);
    expect(reposition(panel).every((at) => at[axis] > 10 || at.feed < 301)).toBe(true);
  });

  test('takes in a parameter from where it was set', () => {
    const { panel } = heldOnTopEdge(
      `(P100=40) | ${SQUARE.replace('Y40', 'YP100').replace('G0 Z30', 'G0 XP100 Z30')}`,
    );
    panel.mdi('(P100=7)');
    expect(panel.shows.interruption.displaced).toEqual([]);
    panel.start();
    expect(panel.readout('machine')[0]).toBe(7);
  });

  test('is not led astray by a PLC mark or a skip switch that has changed since', () => {
    const panel = controlWith(`N1 (IF PLCMM5 EQ 0 GOTO N1) | /G92 X500 | ${SQUARE}`, {
      tools: TOOLS,
    });
    panel.press('setSwitch', { name: 'blockSkip1', on: true });
    runUntil(panel, (_, { waitingFor }) => waitingFor === 'plc');
    expect(panel.shows.awaited).toEqual(['M5']);
    panel.press('setPlcValue', { name: 'M5', value: 1 });
    const [x] = stopWhen(panel, ([x, y]) => y > 44 && x > 20);
    panel.press('setPlcValue', { name: 'M5', value: 0 });
    panel.press('setSwitch', { name: 'blockSkip1', on: false });
    panel.press('inspect');
    editOffset(panel, 1, { radius: 5, length: 51 });
    reposition(panel);
    expect(panel.readout('machine')).toEqual([x, 45, 48]);
  });

  test('says why a tool will not do, and goes on once it is put right', () => {
    const panel = controlWith('T1 D1 | G42 G1 X10 F600 | X50 | G2 Y-12 J-6 | G1 X10 | G40 X0', {
      tools: TOOLS,
    });
    stopWhen(panel, ([x]) => x > 30);
    panel.press('inspect');
    editOffset(panel, 1, { radius: 7, length: 50 });
    expect(panel.shows.interruption.trouble).toMatchObject({ line: 4 });
    expect(panel.refusalOf('reposition', { groups: [] })).toMatch(/^faults:/);
    editOffset(panel, 1, { radius: 5, length: 50 });
    panel.start();
    expect(panel.shows.finished).toBe(true);
  });

  test('begins a pocket again for another radius, so that no rib is left', () => {
    const panel = controlWith('T1 D1 | G0 Z10 S900 | G88 X0 Y0 Z2 I-3 J20 B3 D2 F3000', {
      tools: TOOLS,
    });
    stopWhen(panel, ([x, y]) => Math.hypot(x, y) > 10);
    panel.mdi('T2 D2');
    reposition(panel);
    expect(panel.readout('machine')).toEqual([0, 0, 10]);
    const reach = Math.max(...trace(panel, 'cycleStart').map(({ x, y }) => Math.hypot(x, y)));
    expect(reach).toBeCloseTo(17, 2);
  });

  test('wherever and however often the tool is changed, the rest keeps to the part', () => {
    const stops = fc.array(fc.tuple(fc.integer({ min: 1, max: 450 }), fc.constantFrom(1, 2, 3)), {
      minLength: 1,
      maxLength: 3,
    });
    const program =
      'T1 D1 | G43 G0 X-20 Y-30 Z-3 S900 M3 | G41 G1 X-20 Y0.001 F1200 | (CALL 1) N3 | M0 | (SUB 1) | G2 I20 J-0.001 | (RET)';
    fc.assert(
      fc.property(stops, (changes) => {
        const panel = controlWith(program, { tools: TOOLS });
        runUntil(panel, ([, y]) => y > 5);
        for (const [ticks, tool] of changes) {
          panel.wait(ticks / 100);
          pressAndWait(panel, 'cycleStop');
          panel.mdi(`T${tool} D${tool}`);
          reposition(panel);
          panel.press('cycleStart');
        }
        const { radius, length } = TOOLS[changes.at(-1)[1]];
        for (const { x, y, z } of trace(panel, 'cycleStart')) {
          expect(Math.hypot(x, y)).toBeCloseTo(20 + radius, 2);
          expect(z).toBe(length - 3);
        }
        expect(panel.shows.holdReason).toBe('programStop');
      }),
      { seed: 8055, numRuns: 12 },
    );
  });
});
