import { describe, expect, it } from 'vitest';
import { controlWith } from '../../support/control';

const G54 = { table: 'zeroOffsets', row: 1, value: [0, 5, 0, 0, 0, 0, 0, 0, 0] };

describe('changing tables during a run', () => {
  function held() {
    const panel = controlWith('G1 X10 F1000\nM00\nG54\nXP100 Y0\nM30');
    panel.press('editValues', { values: { 100: 20 } });
    panel.start();
    return panel;
  }

  it('is refused while the program is only held', () => {
    const panel = held();
    expect(panel.refusalOf('editValues', { values: { 100: 30 } })).toBe('control:interrupted');
    expect(panel.refusalOf('editTables', { entries: [G54] })).toBe('control:interrupted');
  });

  it('is allowed in tool inspection, and the rest of the program obeys it', () => {
    const panel = held();
    panel.press('inspect');
    panel.press('editValues', { values: { 100: 30 } });
    panel.press('editTables', { entries: [G54] });
    panel.settle();
    panel.start();
    expect(panel.readout('machine').slice(0, 2)).toEqual([30, 5]);
  });

  it('is never allowed for machine parameters', () => {
    const panel = held();
    panel.press('inspect');
    const { parameters } = panel.control.machine;
    expect(panel.refusalOf('setParameters', { parameters })).toBe('control:interrupted');
  });
});
