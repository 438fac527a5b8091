import { describe, expect, it } from 'vitest';
import { ProgramText } from '#core/program/program-text';
import { profileFrom } from '#electron/headless/line-options';
import { compareVersions } from '#electron/station/dnc/compare-versions';
import { EOT } from '../../../support/pty';
import { deviceServer } from '../../support/serial';
import { openDnc, refusalOf } from './support';

const PROGRAM = '%LID,MX,\nG0 X2\nM30\n';

describe('machines', () => {
  it('have names that differ in more than case, and SIMULATED stays what it is', async () => {
    const { dnc, add } = await openDnc();
    await add({ name: 'Mill' });
    expect(await refusalOf(add({ name: 'MILL' }))).toBe('dnc:machine.nameTaken');
    expect(await refusalOf(add({ name: 'simulated' }, 'Mill'))).toBe('dnc:machine.nameTaken');
    for (const attempt of [
      add({ name: 'OTHER' }, 'SIMULATED'),
      add({ name: 'SIMULATED', kind: 'iso' }, 'SIMULATED'),
      dnc.handle({ type: 'deleteMachine', machine: 'simulated' }),
    ].map(refusalOf)) {
      expect(await attempt).toBe('dnc:machine.simulatedFixed');
    }
  });

  it('outlive a restart, as does the log', async () => {
    const first = await openDnc();
    await first.add({ port: 'COM7' });
    await (
      await first.send(`%A,MX,\nG1 X1,5\n${EOT}`, 'PRACTICE')
    ).ended;
    await first.close();
    const { state, folder } = await openDnc(first.folder);
    expect(state.machines.map(({ name }) => name)).toEqual(['SIMULATED', 'PRACTICE', 'MILL']);
    expect(state.log).toMatchObject([{ machine: 'PRACTICE', outcome: 'failed' }]);
    expect(profileFrom({ machine: 'mill', data: folder, eol: 'cr' })).toMatchObject({
      port: 'COM7',
      baudRate: 38_400,
      lineEnd: 'cr',
    });
  });

  it('include a practice control, which sends back what it was sent', async () => {
    const { dnc, send, reaches, stored } = await openDnc();
    const receive = () => dnc.handle({ type: 'receive', machine: 'PRACTICE', into: 7 });
    expect(await refusalOf(receive())).toBe('dnc:practice.empty');
    expect((await (await send(PROGRAM + EOT, 'PRACTICE')).ended).state).toBe('done');
    await receive();
    await reaches('done', 'PRACTICE');
    expect(stored('000007.PIM')).toBe(PROGRAM);
  });
});

it.each([
  ['a sound loop', (text: string) => text, 'done', undefined],
  ['an open one', () => '', 'failed', 'dnc:cable.open'],
  ['a garbling one', (text: string) => text.replace('7', '5'), 'failed', 'dnc:cable.garbled'],
])('the cable test knows %s', async (_, echo, state, key) => {
  const [server, shop] = [await deviceServer(), await openDnc()];
  await shop.add({ port: server.path });
  await shop.dnc.handle({ type: 'testCable', machine: 'MILL' });
  await expect.poll(() => server.received).not.toBe('');
  server.write(echo(server.received));
  await shop.reaches(state);
  expect(shop.transfer()?.failure?.key).toBe(key);
});

it('a comparison counts the equal lines that it leaves out', () => {
  const lines = Array.from({ length: 20 }, (_, index) => `X${index + 1}`);
  const version = (text: string[]) => new ProgramText('', text.join('\n'));
  const rows = compareVersions(version(lines), version(lines.toSpliced(9, 1)));
  expect(
    rows.map((row) => ('gap' in row ? row.gap : `${row.earlier?.line}|${row.later?.line ?? ''}`)),
  ).toEqual([6, '7|7', '8|8', '9|9', '10|', '11|10', '12|11', '13|12', 7]);
});
