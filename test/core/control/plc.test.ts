import { describe, expect, it } from 'vitest';
import { LAST_RESOURCE } from '#core/machine/plc-resources';
import { controlWith } from '../../support/control';

const registersOf = (panel) => panel.control.runStart().status.registers;

describe('setting PLC resources by hand', () => {
  it('lets a waiting program go on', () => {
    const panel = controlWith('N1 (IF PLCMM12 EQ 0 GOTO N1) | (P100=PLCR20) | G0 XP100');
    panel.press('cycleStart');
    panel.wait(0.1);
    expect(panel.shows.state).toBe('running');
    panel.press('setPlcValue', { name: 'R20', value: 35 });
    panel.press('setPlcValue', { name: 'M12', value: 1 });
    panel.settle();
    expect(panel.readout('actual')[0]).toBe(35);
  });

  it('lets a waiting simulation go on', () => {
    const panel = controlWith('N1 (IF PLCMM12 EQ 0 GOTO N1) | G0 X5');
    panel.press('cycleStart', { simulation: 'gFunctions' });
    panel.wait(0.1);
    expect(panel.shows.awaited).toEqual(['M12']);
    panel.press('setPlcValue', { name: 'M12', value: 1 });
    panel.settle();
    expect(panel.shows).toMatchObject({ state: 'idle', alarm: null });
  });

  it.each(Object.entries(LAST_RESOURCE))('reaches the %s that a program does', (kind, last) => {
    const outcomes = [last, last + 1].map((number) => {
      const panel = controlWith(`(P100=PLC${kind}${number})`);
      const refusal = panel.refusalOf('setPlcValue', { name: `${kind}${number}`, value: 1 });
      panel.start();
      return [refusal, panel.shows.alarm !== null];
    });
    expect(outcomes).toEqual([
      [undefined, false],
      ['service:plc.noSuchResource', true],
    ]);
  });

  it('sets a group, and single bits of a register', () => {
    const panel = controlWith();
    panel.press('setPlcValue', { name: 'O22', count: 3, value: 1 });
    panel.press('setPlcValue', { name: 'R200', value: 0b101 });
    panel.press('setPlcBit', { name: 'R200', bit: 0, value: 0 });
    panel.press('setPlcBit', { name: 'R200', bit: 5, value: 1 });
    expect(registersOf(panel)).toEqual({ O22: 1, O23: 1, O24: 1, R200: 0b100100 });
  });

  it.each([
    ['setPlcValue', { name: 'M1', value: 2 }, 'outOfRange'],
    ['setPlcValue', { name: 'R1', value: 2 ** 32 }, 'outOfRange'],
    ['setPlcValue', { name: 'C1', value: -(2 ** 31) - 1 }, 'outOfRange'],
    ['setPlcValue', { name: 'I510', count: 4, value: 1 }, 'noSuchResource'],
    ['setPlcBit', { name: 'R1', bit: 32, value: 1 }, 'noSuchBit'],
    ['setPlcBit', { name: 'M1', bit: 3, value: 1 }, 'noSuchBit'],
    ['setPlcBit', { name: 'R1', bit: 3, value: 2 }, 'outOfRange'],
  ])('refuses %s %j, and sets nothing', (type, fields, key) => {
    const panel = controlWith();
    expect([panel.refusalOf(type, fields), registersOf(panel)]).toEqual([`service:plc.${key}`, {}]);
  });
});
