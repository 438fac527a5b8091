import { describe, expect, it } from 'vitest';
import { readPlcCommand } from '../../../../renderer/modes/plc/plc-command';

describe('a line typed in MONITORING', () => {
  it.each([
    ['M12=1', { name: 'M12', value: 1, count: 1 }],
    [' r 030 = -7 ', { name: 'R30', value: -7, count: 1 }],
    ['O5.8=1', { name: 'O5', value: 1, count: 4 }],
    ['R1=$FF', { name: 'R1', value: 255 }],
    ['B0 R9 = 1', { type: 'setPlcBit', name: 'R9', bit: 0, value: 1 }],
    ['MSG255=1', { name: 'M4254', value: 1 }],
  ])('%s sets', (line, request) => {
    expect(readPlcCommand(line).request).toMatchObject(request);
  });

  it('only names resources when it has no value', () => {
    expect(readPlcCommand('I7.9')).toEqual({ names: ['I7', 'I8', 'I9'] });
  });

  it.each(['', 'M12=', 'X1=1', 'M5.2=1', 'R1=1.5', 'B1M2=1', 'B1R1.2=1'])(
    '%j is not understood',
    (line) => {
      expect(() => readPlcCommand(line)).toThrow('service:plc.notUnderstood');
    },
  );

  it.each(['M0=1', 'I513', 'C1.99999999999', 'MSG256=1'])('%s names no resource', (line) => {
    expect(() => readPlcCommand(line)).toThrow('service:plc.noSuchResource');
  });
});
