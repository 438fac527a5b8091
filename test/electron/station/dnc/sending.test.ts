import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { MonitorReading } from '#core/control/protocol/dnc-protocol';
import { EOT, XOFF, XON } from '../../../support/pty';
import { latin1, tapeOf } from '../../../support/wire';
import { folderWith } from '../../support/folders';
import { cable, describeWithPty, deviceServer, LONG_PROGRAM } from '../../support/serial';
import { openDnc, refusalOf } from './support';

const TAPE = LONG_PROGRAM + EOT;
const SHORT = `%A,MX,\nM30\n${EOT}`;

function sendingOver(connect: () => ReturnType<typeof cable | typeof deviceServer>) {
  async function underWay() {
    const [control, shop] = [await connect(), await openDnc()];
    await shop.add({ port: control.path });
    const { ended } = await shop.send(TAPE);
    await expect.poll(() => control.received).not.toBe('');
    return { ...shop, control, ended };
  }

  async function held() {
    const shop = await underWay();
    shop.control.write(XOFF);
    await shop.reaches('held');
    return shop;
  }

  it('waits on a stalled control with the computer awake, then delivers all', async () => {
    const { dnc, control, ended, transfer, allowSleep, state } = await held();
    expect(transfer()?.currentBlock).toBe(LONG_PROGRAM.split('\n')[transfer()!.line - 1]);
    expect([dnc.isBusy, allowSleep.mock.calls.length]).toEqual([true, 0]);
    control.write(XON);
    expect(await ended).toMatchObject({ state: 'done', bytes: TAPE.length });
    await expect.poll(() => control.received).toBe(TAPE);
    expect([dnc.isBusy, allowSleep.mock.calls.length]).toEqual([false, 1]);
    expect(state.log).toMatchObject([{ machine: 'MILL', program: 12, outcome: 'done' }]);

    const { traffic } = (await dnc.handle({
      type: 'readMonitor',
      machine: 'MILL',
      after: 0,
    })) as MonitorReading;
    const going = (way: string) =>
      traffic.map((run) => (run.way === way ? latin1(run.bytes) : '')).join('');
    expect([going('out'), going('in')]).toEqual([TAPE, XOFF + XON]);
  });

  it('pauses at the end of a block', async () => {
    const { dnc, control, reaches, transfer, ended } = await underWay();
    await dnc.handle({ type: 'pauseTransfer', machine: 'MILL', paused: true });
    await reaches('paused');
    await expect.poll(() => control.received.length).toBe(transfer()?.bytes);
    expect(control.received).toMatch(/\n$/);
    await dnc.handle({ type: 'pauseTransfer', machine: 'MILL', paused: false });
    expect((await ended).state).toBe('done');
  });

  it('sends no end character after an abort, and frees the port', async () => {
    const { dnc, control, ended, send } = await held();
    await dnc.abort('MILL');
    expect((await ended).state).toBe('aborted');
    expect((await (await send(SHORT)).ended).state).toBe('done');
    await expect.poll(() => control.received.endsWith(SHORT)).toBe(true);
    expect(control.received.split(EOT)).toHaveLength(2);
  });

  it.each([
    ['while sending', underWay],
    ['while held', held],
  ])('fails when unplugged %s', async (_, begin) => {
    const { control, ended } = await begin();
    control.close();
    expect(await ended).toMatchObject({
      state: 'failed',
      failure: { key: 'dnc:transfer.lineLost' },
    });
  });

  it('fails at the abort character, but not at noise', async () => {
    const { control, ended, transfer } = await held();
    control.write('\xf8\x7e\x60\x1e\xfe\x06'.repeat(4));
    await expect.poll(() => transfer()?.diagnosis?.key).toBe('dnc:diagnosis.wrongSpeed');
    expect(transfer()?.state).toBe('held');
    control.write('\x18');
    expect((await ended).failure?.key).toBe('dnc:transfer.cancelledByControl');
  });

  it('serves a second machine meanwhile, but nothing else on the same port', async () => {
    const { dnc, control, add, send, transfer } = await held();
    const lathe = await connect();
    await add({ name: 'LATHE', port: lathe.path });
    await add({ name: 'TWIN', port: control.path });
    expect((await (await send(SHORT, 'LATHE')).ended).state).toBe('done');
    expect([lathe.received, transfer()?.state]).toEqual([SHORT, 'held']);
    expect(await refusalOf(send(SHORT, 'TWIN'))).toBe('dnc:port.taken');
    expect(await refusalOf(send(SHORT))).toBe('dnc:transfer.busy');
    expect(await refusalOf(add({}, 'MILL'))).toBe('dnc:transfer.busy');
    expect(await refusalOf(dnc.handle({ type: 'deleteMachine', machine: 'MILL' }))).toBe(
      'dnc:transfer.busy',
    );
  });
}

describeWithPty('sending over a serial port', () => {
  sendingOver(cable);

  it('refuses a port that another station has, or that lacks CTS', async () => {
    const [{ path: port }, one, other] = [cable(), await openDnc(), await openDnc()];
    await one.add({ port, flowControl: 'rtscts' });
    expect(await refusalOf(one.send(SHORT))).toBe('dnc:port.noModemLines');
    await one.dnc.handle({
      type: 'saveMachine',
      profile: { ...one.dnc.profile('MILL'), flowControl: 'none' },
      replaces: 'MILL',
    });
    await one.dnc.handle({ type: 'receive', machine: 'MILL' });
    await other.add({ port });
    expect(await refusalOf(other.send(SHORT))).toBe('dnc:port.busy');
  });
});

describe('sending through a device server', () => {
  sendingOver(deviceServer);

  it('is not done unless the server confirms by hanging up', async () => {
    const { add, send } = await openDnc();
    await add({ port: (await deviceServer({ allowHalfOpen: true })).path });
    expect((await (await send(SHORT)).ended).failure?.key).toBe('dnc:transfer.unconfirmed');
  });
});

it.each([
  ['notChosen', () => ''],
  ['missing', () => join(folderWith(), 'ttyUSB0')],
  ['notSerial', () => join(folderWith({ f: '' }), 'f')],
  ['badAddress', () => 'tcp://127.0.0.1'],
])('refuses with port.%s, and closes the tape once', async (key, port) => {
  const { dnc, add, transfer } = await openDnc();
  await add({ port: port() });
  const tape = tapeOf(SHORT);
  expect(await refusalOf(dnc.send('MILL', tape, { kind: 'send', program: 1 }))).toBe(
    `dnc:port.${key}`,
  );
  expect([tape.closed, dnc.isBusy, transfer()]).toEqual([1, false, undefined]);
});
