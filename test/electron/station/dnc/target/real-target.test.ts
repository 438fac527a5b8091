import { expect, it } from 'vitest';
import { SELECTOR_POSITIONS } from '#core/control/selector';
import { presetFor } from '#core/dnc/profile';
import { EOT, XOFF, XON } from '../../../../support/pty';
import { folderWith } from '../../../support/folders';
import { cable, describeWithPty, LONG_PROGRAM } from '../../../support/serial';
import { openStation } from '../../../support/station';

const OPENING = '%MDI,MX,\nG00 G71 G90 G94\n';
const STEP_OF_1_MM = SELECTOR_POSITIONS.findIndex(
  ({ kind, value }) => kind === 'step' && value === 1000,
);

async function driving({ armed = true } = {}) {
  const control = cable();
  const station = await openStation(folderWith({ 'programs/000500.PIM': LONG_PROGRAM }));
  const { ask } = station;
  const profile = { ...presetFor('fagor8055', 'MILL'), port: control.path, baudRate: 19_200 };
  await ask({ type: 'saveMachine', profile });
  await ask({ type: 'chooseTarget', machine: 'MILL' });
  await ask({ type: 'armTarget', armed });
  return {
    ...station,
    control,
    arrives: (text) => expect.poll(() => control.received).toBe(text),
    // The line is given a moment to take the block before.
    eventually: (request) => expect.poll(() => station.refusalOf(request)).toBeUndefined(),
    async drip() {
      const { ticket } = await ask({
        type: 'prepareTransfer',
        machine: 'MILL',
        number: 500,
        kind: 'drip',
      });
      return station.refusalOf({ type: 'startTransfer', machine: 'MILL', ticket });
    },
  };
}

describeWithPty('a real control as the target', () => {
  it('refuses what would set only the simulated PLC, or swap the simulated machine', async () => {
    const { ask, refusalOf, state } = await driving({ armed: false });
    const partZero = { row: 0, preset: null, additiveRow: 0 };
    const image = { machine: state.machine, values: {}, tool: 0, partZero };
    expect(await refusalOf({ type: 'setPlcValue', name: 'M12', value: 1 })).toContain(
      'real control',
    );
    expect(await refusalOf({ type: 'setPlcBit', name: 'R1', bit: 2, value: 1 })).toContain(
      'real control',
    );
    expect(await refusalOf({ type: 'replaceMachine', image })).toContain('Choose SIMULATED');
    await ask({ type: 'chooseTarget', machine: null });
    expect(await ask({ type: 'readPlc' })).toEqual({});
  });

  it('gets nothing until it is armed, and is never the target at start-up', async () => {
    const { ask, refusalOf, drip, control, station, dataFolder } = await driving({ armed: false });
    await ask({ type: 'turnSelector', position: STEP_OF_1_MM });
    expect(await refusalOf({ type: 'runBlock', text: 'G0 X1' })).toContain('not armed');
    expect(await refusalOf({ type: 'pressJog', axis: 'X', direction: 1 })).toContain('not armed');
    expect(await drip()).toContain('not armed');
    expect(control.collect()).toBe('');
    await station.close();
    expect((await openStation(dataFolder)).state.target).toBeNull();
  });

  it('gets MDI blocks, and the screen shows what they commanded', async () => {
    const { ask, arrives, eventually, refusalOf, state } = await driving();
    expect(await refusalOf({ type: 'runBlock', text: 'G1 X1,5' })).toContain('comma');
    expect(await refusalOf({ type: 'runBlock', text: '(GOTO N1)' })).toContain('by hand');
    await ask({ type: 'runBlock', text: 'g1 x12 f90' });
    await eventually({ type: 'runBlock', text: 'G91 X1 Y-2' });
    await arrives(`${OPENING}G1 X12 F90\nG04\nG91 X1 Y-2\nG04\n`);
    expect(state.control.axes.map(({ command }) => command)).toEqual([13, -2, 0]);
    expect(state.target).toEqual({ machine: 'MILL', isArmed: true, unplaced: ['Y', 'Z'] });

    await ask({ type: 'reset' });
    await arrives(`${OPENING}G1 X12 F90\nG04\nG91 X1 Y-2\nG04\nM30\n${EOT}`);
    await eventually({ type: 'chooseTarget', machine: null });
    expect(state.control.axes.map(({ machine }) => machine)).toEqual([0, 0, 0]);
  });

  it('is jogged by single steps, which leave its modes as they were', async () => {
    const { ask, arrives, eventually, refusalOf } = await driving();
    const press = { type: 'pressJog', axis: 'Y', direction: -1 };
    expect(await refusalOf(press)).toContain('only in steps');
    await ask({ type: 'turnSelector', position: STEP_OF_1_MM });
    await ask(press);
    await arrives(`${OPENING}G01 G71 G91 G94 Y-1 F1000\nG71 F0\nG00 G71 G90 G94\nG04\n`);

    await eventually({ type: 'runBlock', text: 'G73 Q30' });
    await expect.poll(() => refusalOf(press)).toContain('would bend the step');
  });

  it('queues nothing while it holds the line', async () => {
    const { ask, refusalOf, control, state } = await driving();
    await ask({ type: 'runBlock', text: 'S100 M3' });
    await control.until((received) => received.endsWith('G04\n'));
    control.write(XOFF);
    await expect.poll(() => state.dnc.transfers[0].state).toBe('held');
    expect(await refusalOf({ type: 'runBlock', text: 'X5' })).toContain('Nothing was queued');
  });

  it('is drip-fed, stopped and resumed by the cycle keys, and then disarmed', async () => {
    const { ask, drip, control, state, refusalOf } = await driving();
    expect(await drip()).toBeUndefined();
    await ask({ type: 'cycleStop' });
    await expect.poll(() => state.control.state).toBe('held');
    expect(await refusalOf({ type: 'runBlock', text: 'X5' })).toContain('being sent');
    expect(await refusalOf({ type: 'chooseTarget', machine: null })).toContain('Disarm');
    await ask({ type: 'cycleStart' });
    expect(await control.untilEnd()).toBe(LONG_PROGRAM + EOT);
    await expect.poll(() => state.control.finished).toBe(true);
    expect(state.control.axes.map(({ command }) => command)).toEqual([149, -149, 0]);
    expect(state.target.isArmed).toBe(false);
  });

  it('gets no more after the emergency stop, and no end character', async () => {
    const { ask, drip, control, state, refusalOf } = await driving();
    await drip();
    await control.until((received) => received.includes('N9 '));
    await ask({ type: 'emergencyStop', pressed: true });
    await expect.poll(() => state.dnc.transfers[0].state).toBe('aborted');
    control.write(XON);
    expect(control.collect()).not.toContain(EOT);
    expect(state.target).toMatchObject({ isArmed: false, unplaced: ['X', 'Y', 'Z'] });
    expect(state.control.finished).toBe(false);
    expect(await refusalOf({ type: 'armTarget', armed: true })).toContain('emergency');
  });
});
