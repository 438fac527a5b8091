import { expect, it } from 'vitest';
import { SIMULATED } from '#core/dnc/profile';
import { EOT, XOFF, XON } from '../../../support/pty';
import { cable, describeWithPty } from '../../support/serial';
import { openStation } from '../../support/station';

const CAN = '\x18';

async function executing(rate = 1000) {
  const pc = cable();
  const station = await openStation();
  const { ask, state } = station;
  await ask({
    type: 'saveMachine',
    profile: { ...state.dnc.machines[0], port: pc.path },
    replaces: SIMULATED,
  });
  await ask({ type: 'setClockRate', rate });
  await ask({ type: 'executeFromLine' });
  return { ...station, pc, x: () => state.control.axes[0].machine };
}

describeWithPty('the simulated 8055, executing from its serial line,', () => {
  it('runs each block as it comes, and waits for the next', async () => {
    const { pc, state, x } = await executing();
    pc.write('%DRIP,MX,\nG91 G1 X5 F500\nX');
    await expect.poll(x).toBe(5);
    await expect.poll(() => state.control.waitingFor).toBe('serialLine');
    pc.write(`2\nM30\n${EOT}`);
    await expect.poll(() => state.control.finished).toBe(true);
    expect(x()).toBe(7);
  });

  it('holds the sender while it has enough to do', async () => {
    const { pc, ask, x } = await executing(1);
    pc.write(`%DRIP,MX,\nG91 G1 F100\n${'X0.5\n'.repeat(750)}`);
    await pc.until((received) => received.endsWith(XOFF));
    await ask({ type: 'setClockRate', rate: 1000 });
    await pc.until((received) => received.endsWith(XON));
    await expect.poll(x).toBe(375);
  });

  it('breaks off at a jump, which it names', async () => {
    const { pc, state } = await executing();
    pc.write('%DRIP,MX,\nN1 G0 X5\n(GOTO N1)\n');
    await pc.until((received) => received.includes(CAN));
    expect(state.control.alarm).toMatchObject({ code: 'jump-on-serial-line', line: 3 });
  });

  it('does not take a program that was cut short for a finished one', async () => {
    const { pc, state, x } = await executing();
    pc.write('%DRIP,MX,\nG91 X5\nX-12');
    await expect.poll(x).toBe(5);
    pc.close();
    await expect.poll(() => state.control.alarm?.code).toBe('serial-line-broke-off');
    expect([x(), state.control.finished]).toEqual([5, false]);
  });
});
