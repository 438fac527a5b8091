import { describe, expect, test } from 'vitest';
import { controlWith } from '../../support/control';
import { pressAndWait, runUntil, trace } from './support';

describe('retracting from a cycle', () => {
  const holes = (cycle) =>
    controlWith(`G0 Z20 S500 M3 | ${cycle} G99 X10 Y0 Z2 I-20 F500 | X30 | G80 Z50`);
  function retracted(cycle) {
    const panel = holes(cycle);
    runUntil(panel, ([, , z]) => z < -8);
    const depth = panel.readout('machine')[2];
    return { panel, depth, out: trace(panel, 'setPlcValue', { name: 'M5065', value: 1 }) };
  }

  test('goes to the starting plane, and stops the spindle only there', () => {
    const { panel, out } = retracted('G81');
    expect(out.filter(({ z }) => z < 20).every(({ turning }) => turning === 'clockwise')).toBe(
      true,
    );
    expect(out.at(-1)).toMatchObject({ x: 10, z: 20, turning: 'stopped' });
    expect(panel.shows.holdReason).toBe('retraction');
  });

  test('CYCLE START goes back at rapid to 1 mm above, and finishes the hole', () => {
    const { panel, depth } = retracted('G81');
    const down = trace(panel, 'cycleStart').filter(({ x }) => x === 10);
    const bottom = down.findIndex(({ z }) => z < -19.8);
    const fast = down
      .slice(0, bottom)
      .filter(({ feed }) => feed > 501)
      .map(({ z }) => z);
    expect(Math.min(...fast)).toBeGreaterThan(depth + 1);
    expect(Math.min(...fast)).toBeLessThan(depth + 3);
    expect(panel.shows.finished).toBe(true);
  });

  test('a skipped hole is left, and the next is drilled', () => {
    const { panel } = retracted('G81');
    pressAndWait(panel, 'skipCycle');
    const cuts = trace(panel, 'cycleStart').filter(({ z }) => z < 0);
    expect(new Set(cuts.map(({ x, turning }) => `${x} ${turning}`))).toEqual(
      new Set(['30 clockwise']),
    );
  });

  test('a tap is screwed out at its feed, and the hole is then tapped from the top', () => {
    const { panel, out } = retracted('G84');
    expect(
      out.filter(({ z }) => z < 2).every((at) => at.turning === 'anticlockwise' && at.feed < 501),
    ).toBe(true);
    const again = trace(panel, 'cycleStart').filter(({ x, z }) => x === 10 && z < 1.9);
    expect(again[0].turning).toBe('clockwise');
    expect(again.every(({ feed }) => feed < 501)).toBe(true);
    expect(Math.min(...again.map(({ z }) => z))).toBeCloseTo(-20, 1);
  });

  test('leaves MDI free of the cycle', () => {
    const { panel } = retracted('G81');
    expect(trace(panel, 'runBlock', { text: 'X100' }).every(({ z }) => z === 20)).toBe(true);
  });

  test('CYCLE STOP does not leave a tap in its hole', () => {
    const panel = holes('G84');
    runUntil(panel, ([, , z]) => z < -8);
    panel.press('retractCycle');
    pressAndWait(panel, 'cycleStop');
    expect(panel.readout('machine')[2]).toBe(20);
  });

  test('the last hole of a program without M30 can be skipped', () => {
    const panel = controlWith('G0 Z20 S500 M3 | G81 Z2 I-20 F500');
    runUntil(panel, ([, , z]) => z < -8);
    for (const key of ['retractCycle', 'skipCycle', 'cycleStart']) pressAndWait(panel, key);
    expect(panel.shows.finished).toBe(true);
  });

  test('is refused in a cycle that has no retraction', () => {
    const panel = holes('G85');
    runUntil(panel, ([, , z]) => z < -8);
    expect(panel.refusalOf('retractCycle')).toBe('control:nothing-to-retract');
  });
});
