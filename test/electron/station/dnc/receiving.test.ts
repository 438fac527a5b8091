import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Profile } from '#core/dnc/profile';
import { EOT, XOFF, XON } from '../../../support/pty';
import { folderWith } from '../../support/folders';
import { cable, describeWithPty, deviceServer } from '../../support/serial';
import { openDnc, refusalOf } from './support';

const CAN = '\x18';
const OLD = '%Lid,MX,\nG0 X1\nM30\n';
const NEW = '%LID,MX,\nG0 X2\nM30\n';

async function wired(changes: Partial<Profile> = {}) {
  const control = cable();
  const shop = await openDnc(folderWith({ 'programs/000001.PIM': OLD }));
  await shop.add({ port: control.path, ...changes }, changes.name);
  return { ...shop, control };
}

async function armed(changes: Partial<Profile> = {}, into?: number) {
  const shop = await wired(changes);
  await shop.dnc.handle({ type: 'receive', machine: changes.name ?? 'MILL', into });
  return shop;
}

describeWithPty('receiving', () => {
  it('stores by comment, by number or under a free one, and keeps what it replaces', async () => {
    const { dnc, control, reaches, state, stored } = await armed();
    control.write(`\0\0\xfe${NEW}%40,MX,\nM30\n%,MX,\nM02\n%40,MX,\nM30\n${EOT}`);
    await reaches('done');
    const log = state.log.toReversed();
    expect(log.map(({ reception }) => reception)).toMatchObject([
      { kind: 'replaced', number: 1 },
      { kind: 'new', number: 40 },
      { kind: 'new', number: 2 },
      { kind: 'unchanged', number: 40 },
    ]);
    const { earlier } = log[0]!.reception as { earlier: string };
    expect([stored('000001.PIM'), stored(earlier)]).toEqual([NEW, OLD]);
    expect(await dnc.handle({ type: 'compareVersions', entry: log[0]!.id })).toMatchObject([
      { isChanged: true },
      { isChanged: true, earlier: { line: 2, text: 'G0 X1' }, later: { line: 2, text: 'G0 X2' } },
      { isChanged: false },
    ]);
  });

  it.each([
    ['unplugging', 'failed', (shop: Awaited<ReturnType<typeof armed>>) => shop.control.close()],
    ['an abort', 'aborted', (shop: Awaited<ReturnType<typeof armed>>) => shop.dnc.abort('MILL')],
    ['closing the panel', 'aborted', (shop: Awaited<ReturnType<typeof armed>>) => shop.dnc.close()],
  ])('keeps apart what %s cut short', async (_, outcome, interrupt) => {
    const shop = await armed({}, 1);
    shop.control.write('%LID,MX,\nG0 X');
    await expect.poll(() => shop.transfer()?.bytes).toBe(13);
    await interrupt(shop);
    await shop.reaches(outcome);
    const { path } = shop.state.log[0]!.reception as { path: string };
    expect(path).toMatch(/^partial\/000001.*\.partial$/);
    expect([shop.stored(path), shop.stored('000001.PIM')]).toEqual(['%LID,MX,\nG0 X', OLD]);
  });

  it('names the missing end character when the line falls silent', async () => {
    const { control, reaches, transfer, stored } = await armed({ idleSeconds: 0.2 });
    control.write(NEW);
    await reaches('failed');
    expect(transfer()?.diagnosis?.key).toBe('dnc:diagnosis.noEndCharacter');
    expect(stored('000001.PIM')).toBe(OLD);
  });

  it('fails when a whole program cannot be stored', async () => {
    const control = cable();
    const shop = await openDnc(folderWith({ 'programs/000001.PIM': OLD, 'programs/earlier': '' }));
    await shop.add({ port: control.path });
    await shop.dnc.handle({ type: 'receive', machine: 'MILL' });
    control.write(NEW + EOT);
    await shop.reaches('failed');
    expect([shop.stored('000001.PIM'), shop.state.log[0]?.outcome]).toEqual([OLD, 'failed']);
  });

  it('as the simulated 8055, breaks off at a faulty block', async () => {
    const { control, reaches, transfer, folder } = await armed({ name: 'SIMULATED' }, 5);
    control.write(`%A,MX,\nG1 X1,5\nM30\n${EOT}`);
    await control.untilEnd(CAN);
    await reaches('failed', 'SIMULATED');
    expect(transfer('SIMULATED')?.failure?.values?.line).toBe(2);
    expect(readdirSync(join(folder, 'programs'))).toEqual(['000001.PIM', 'partial']);
  });
});

describeWithPty('streaming', () => {
  async function streaming() {
    const shop = await wired({ idleSeconds: 0.01 });
    const lines: string[] = [];
    const sink = { isFull: false, take: (more: readonly string[]) => void lines.push(...more) };
    const { ended } = await shop.dnc.stream('MILL', sink);
    shop.control.write('%A,MX,\r\nG0 X1\r\nG0 X1');
    await expect.poll(() => lines).toEqual(['%A,MX,', 'G0 X1']);
    return { ...shop, lines, sink, ended };
  }

  it('holds the sender while the sink is full', async () => {
    const { control, sink, lines, ended, reaches } = await streaming();
    sink.isFull = true;
    await control.untilEnd(XOFF);
    await reaches('held');
    sink.isFull = false;
    await control.untilEnd(XON);
    control.write(`00\r\n${EOT}`);
    expect([(await ended).state, lines.at(-1)]).toEqual(['done', 'G0 X100']);
  });

  it.each([EOT, CAN, '\x010\nM30\n'])('hands over no line that %j has spoilt', async (rest) => {
    const { control, lines, ended } = await streaming();
    control.write(rest);
    expect([(await ended).state, lines.length]).toEqual(['failed', 2]);
  });

  it('tells the sender of an abort', async () => {
    const { dnc, control, lines, ended } = await streaming();
    await dnc.abort('MILL');
    await control.untilEnd(CAN);
    expect([(await ended).state, lines.length]).toEqual(['aborted', 2]);
  });
});

describe('listening', () => {
  it('gives way to a transfer, resumes, and comes back with a port that has gone', async () => {
    const server = await deviceServer();
    const { dnc, add, send, state, stored } = await openDnc();
    const failure = () => state.listeners[0]?.failure;
    await add({ port: server.path, isListening: true });
    await expect.poll(failure).toBeNull();
    expect(dnc.isBusy).toBe(false);
    expect((await (await send(OLD + EOT)).ended).state).toBe('done');

    await expect.poll(() => server.sockets.length).toBe(3);
    server.write('%LID,MX,\n');
    await expect.poll(() => dnc.isBusy).toBe(true);
    expect(await refusalOf(send(OLD + EOT))).toBe('dnc:transfer.busy');
    server.write(`G0 X2\nM30\n${EOT}`);
    await expect.poll(() => state.log.length).toBe(2);
    expect(stored('000001.PIM')).toBe(NEW);

    server.close();
    const again = await deviceServer({ port: server.number });
    await expect.poll(() => failure()?.key).toBe('dnc:port.gone');
    await expect.poll(() => again.sockets.length).toBe(1);
    again.write(`%9,MX,\nM30\n${EOT}`);
    await expect.poll(() => state.log[0]?.program).toBe(9);
  });
});
