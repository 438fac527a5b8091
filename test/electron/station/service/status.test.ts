import { describe, expect, it } from 'vitest';
import { PRACTICE_PORT } from '#core/dnc/profile';
import { openStation } from '../../support/station';
import { stationWith } from './support';

describe('the error log', () => {
  it('has each alarm once, with its place, and outlives a restart', async () => {
    const shop = await stationWith({
      1: '%MAIN,MX,\nG4\n(CALL 7)\nM30',
      2: '%SUBS,MX,\n(SUB 7)\n(ERROR 12, "No vice")\n(RET)',
    });
    for (let pass = 0; pass < 2; pass++) {
      await shop.run(1, 'alarm');
      await shop.ask({ type: 'setSwitch', name: 'optionalStop', on: true });
      await shop.ask({ type: 'dismissAlarm' });
    }
    await shop.station.close();
    const log = await (await openStation(shop.dataFolder)).ask({ type: 'readErrorLog' });
    const entry = { code: '0012', program: 1, file: '000002.PIM', line: 3 };
    expect(log).toMatchObject([entry, entry]);
    expect(log[0].message.key).toMatch(/^faults:/);
  });

  it('says where a run was at an emergency stop', async () => {
    const { ask, run, state } = await stationWith({ 1: '%MAIN,MX,\nG0 X1\nG1 X200 F1\nM30' });
    await run(1, 'running');
    await expect.poll(() => state.control.block?.line).toBe(3);
    await ask({ type: 'emergencyStop', pressed: true });
    expect(await ask({ type: 'readErrorLog' })).toMatchObject([
      { code: '2000', file: '000001.PIM', line: 3 },
    ]);
  });
});

describe('reading the PLC', () => {
  it('gives the resources that are set, and none of a real control', async () => {
    const { ask, run, refusalOf } = await stationWith({ 1: '(PLCO1=5)\n(PLCR20=-3)\nM0' });
    await ask({ type: 'noteKey', code: 13 });
    await run(1, 'held');
    expect(await ask({ type: 'readPlc' })).toEqual({ O1: 1, O3: 1, R20: -3 });
    await ask({ type: 'reset' });
    await ask({ type: 'chooseTarget', machine: PRACTICE_PORT });
    expect(await refusalOf({ type: 'readPlc' })).toContain('real control');
  });
});
