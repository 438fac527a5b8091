import { describe, expect, it } from 'vitest';
import { presetFor } from '#core/dnc/profile';
import { readSerialRow } from '../../../../renderer/modes/parameters/serial-row';

function entered(line: string) {
  const row = readSerialRow(line);
  return 'fault' in row ? row.fault : row.parameter.set(presetFor('fagor8055', 'MILL'), row.value);
}

describe('readSerialRow', () => {
  it.each([
    ['P0 = 8', { baudRate: 19_200 }],
    ['P000=00', { baudRate: 110 }],
    ['P0 10', { baudRate: 57_600 }],
    ['P9=3', { endCharacter: 'etx' }],
    ['p10 = off', { flowControl: 'none' }],
  ])('reads %s', (line, change) => expect(entered(line)).toMatchObject(change));

  it.each([
    ['P0', 'such as P0 = 7'],
    ['P4 = 0', 'P4 has no effect'],
    ['P9 = 4', '0, 1, 2, 3.'],
    ['P10 = 1', 'ON, OFF'],
  ])('refuses %s', (line, reason) => expect(entered(line)).toContain(reason));
});
