import { describe, expect, it } from 'vitest';
import { presetFor, profileSchema } from '#core/dnc/profile';
import { CONTROL_PARAMETERS } from '../../../../renderer/modes/dnc/machines/control-parameters';
import {
  type ChoiceSetting,
  type NumberSetting,
  SETTINGS,
} from '../../../../renderer/modes/dnc/machines/settings';

const MILL = presetFor('fagor8055', 'MILL');

describe('a machine’s settings', () => {
  it('steps every choice to a valid one, and back', () => {
    for (const setting of Object.values(SETTINGS)) {
      if (setting.kind !== 'choice') continue;
      const stepped = setting.step(MILL, -1);
      expect(profileSchema.parse(stepped)).not.toEqual(MILL);
      expect(setting.step(stepped, 1)).toEqual(MILL);
    }
  });

  it('goes round from the last choice to the first', () => {
    const baudRate = SETTINGS.baudRate as ChoiceSetting;
    expect(baudRate.step({ ...MILL, baudRate: 115_200 }, 1).baudRate).toBe(110);
  });

  it('takes only a number that the field can hold', () => {
    const leader = SETTINGS.leader as NumberSetting;
    expect(leader.range).toEqual({ least: 0, most: 1000 });
    expect(leader.read(' 40 ')).toEqual({ leader: 40 });
    for (const typed of ['', '1001', '-1', '1.5', '0x10'])
      expect(leader.read(typed)).toBeUndefined();
  });

  it('gives the values of the installation manual', () => {
    const line = { ...MILL, baudRate: 9600, lineEnd: 'crlf', endCharacter: 'none' } as const;
    expect(CONTROL_PARAMETERS.map((each) => [each.number, each.valueIn(line)])).toEqual([
      [0, '7'],
      [1, '0'],
      [2, '2'],
      [3, '1'],
      [7, '0'],
      [8, '3'],
      [9, undefined],
      [10, 'ON'],
    ]);
  });
});
