import { expect, it } from 'vitest';
import { presetFor } from '#core/dnc/profile';
import { readSerialFile, serialLines } from '../../../../renderer/modes/parameters/serial-file';
import { named } from '../../../support/backup';

const PROFILE = presetFor('fagor8055', 'MILL');
const read = (text: string) => readSerialFile(named('MP2', text), PROFILE);

it("takes a control's line settings, and passes over those that mean nothing here", () => {
  const profile = read('P000 008\nP001 1\nP002 0\nP004 1\nP005 YES\nP010 OFF\n');
  expect(profile).toMatchObject({
    baudRate: 19_200,
    dataBits: 8,
    parity: 'none',
    flowControl: 'none',
  });
  expect(read(`${serialLines(profile).join('\n')}\n`)).toEqual(profile);
});

it.each(['P000 012\n', 'P011 1\n', ''])('refuses %j', (text) => {
  expect(() => read(text)).toThrow(/^tables:file/);
});
