import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { DEFAULT_LINE, type LineSettings } from '#core/dnc/line-settings';
import { EOT, XOFF, XON } from '../../../support/pty';
import { folderWith } from '../../support/folders';
import { cable, describeWithPty, LONG_PROGRAM } from '../../support/serial';
import { openStation } from '../../support/station';

const SEND = { type: 'sendProgram', number: 12 } as const;

async function wiredStation(line: Partial<LineSettings> = {}, program = LONG_PROGRAM) {
  const control = cable();
  const allowSleep = vi.fn();
  const keepAwake = vi.fn(() => allowSleep);
  const panel = await openStation(folderWith({ 'programs/000012.PIM': program }), { keepAwake });
  const settings = { ...DEFAULT_LINE, port: control.path, baudRate: 38_400, ...line } as const;
  await panel.ask({ type: 'setLine', line: settings });
  const reaches = (state: string) => expect.poll(() => panel.state.transfer?.state).toBe(state);
  return { ...panel, control, keepAwake, allowSleep, reaches };
}

async function transferUnderWay() {
  const panel = await wiredStation();
  await panel.ask(SEND);
  await panel.control.until((received) => received.length > 100);
  return panel;
}

async function heldTransfer() {
  const panel = await transferUnderWay();
  panel.control.write(XOFF);
  await panel.reaches('paused');
  return panel;
}

describeWithPty('sending from the panel', () => {
  it('waits on XOFF with the computer awake, then delivers the whole program', async () => {
    const { control, state, reaches, keepAwake, allowSleep } = await heldTransfer();
    await control.until((received) => received.length === state.transfer?.sentBytes);
    expect(state.transfer?.currentBlock).toMatch(/^N\d+ G1 X\d+ Y-\d+ F500$/);
    expect([keepAwake.mock.calls.length, allowSleep.mock.calls.length]).toEqual([1, 0]);

    control.write(XON);
    expect(await control.untilEnd()).toBe(LONG_PROGRAM + EOT);
    await reaches('sent');
    expect(state.transfer).toMatchObject({ program: 12, sentBytes: LONG_PROGRAM.length + 1 });
    expect(allowSleep).toHaveBeenCalledOnce();
  });

  it('sends no end character after an abort, and frees the port', async () => {
    const { control, state, ask } = await heldTransfer();
    await ask({ type: 'abortTransfer' });
    expect(state.transfer?.state).toBe('aborted');
    expect(control.collect()).not.toContain(EOT);

    control.received = '';
    await ask(SEND);
    expect(await control.untilEnd()).toBe(LONG_PROGRAM + EOT);
  });

  it.each([
    ['while sending', transferUnderWay],
    ['while held by XOFF', heldTransfer],
  ])('fails when unplugged %s', async (_, begin) => {
    const { control, state, reaches, allowSleep } = await begin();
    control.close();
    await reaches('failed');
    expect(state.transfer?.failure?.key).toBe('station:transfer.lineLost');
    expect(allowSleep).toHaveBeenCalledOnce();
  });

  it('fails when the control sends its abort character', async () => {
    const { control, state, reaches } = await heldTransfer();
    control.write('\x18');
    await reaches('failed');
    expect(state.transfer?.failure?.key).toBe('station:transfer.cancelledByControl');
  });

  it('refuses a second transfer, here or from another station', async () => {
    const { control, refusalOf } = await heldTransfer();
    expect(await refusalOf(SEND)).toContain('under way');
    const other = await wiredStation({ port: control.path });
    expect(await other.refusalOf(SEND)).toContain('in use by another program');
  });

  it('names a faulty line, and sends nothing', async () => {
    const { station, control } = await wiredStation({}, '%A,MX,\nG0 X1\nG1 X1,5\n');
    expect(await station.request(SEND)).toMatchObject({
      ok: false,
      diagnostic: { file: '000012.PIM', line: 3 },
    });
    expect(control.collect()).toBe('');
  });

  it.each([
    ['no port', () => ({ port: '' }), 'Choose a serial port'],
    ['a missing port', () => ({ port: join(folderWith(), 'ttyUSB0') }), 'no such port'],
    ['a file as the port', () => ({ port: join(folderWith({ f: '' }), 'f') }), 'not a serial port'],
    ['RTS/CTS on a port without it', () => ({ flowControl: 'rtscts' }) as const, 'CTS'],
  ])('explains %s', async (_, line, words) => {
    const { refusalOf, state } = await wiredStation(line());
    expect(await refusalOf(SEND)).toContain(words);
    expect(state.transfer).toBeNull();
  });
});
