import { expect, it } from 'vitest';
import { type Profile, SIMULATED } from '#core/dnc/profile';
import { textOf } from '#core/messages/catalogue';
import { EOT } from '../../../support/pty';
import { profileWith } from '../../../support/wire';
import { cable, describeWithPty } from '../../support/serial';
import { openStation } from '../../support/station';

async function wired(changes: Partial<Profile> = {}) {
  const control = cable();
  const shop = await openStation();
  const profile = profileWith({ port: control.path, baudRate: 115_200, ...changes });
  await shop.ask({ type: 'saveMachine', profile, replaces: changes.name });
  const transfer = () => shop.state.dnc.transfers.find(({ machine }) => machine === profile.name);
  const reaches = (state: string) => expect.poll(() => transfer()?.state).toBe(state);
  return { ...shop, control, transfer, reaches, machine: profile.name };
}

describeWithPty('tables over the line', () => {
  it("sends rows with the machine's line end and end character, and logs it", async () => {
    const { ask, control, reaches, state, machine } = await wired({ lineEnd: 'crlf' });
    await ask({ type: 'sendTable', table: 'ORG', machine });
    const rows = (await control.untilEnd()).split('\r\n').map((row) => row.replace(/ /g, ''));
    expect(rows).toHaveLength(7);
    expect([rows[0], rows[6]]).toEqual(['G54X-60.0000Y-40.0000Z-220.0000', EOT]);
    await reaches('done');
    expect(state.dnc.log[0]).toMatchObject({
      machine,
      kind: 'send',
      table: 'ORG',
      outcome: 'done',
    });
  });

  it.each([{}, { name: SIMULATED }])('receives a table on %j', async (changes) => {
    const { ask, control, reaches, state, transfer, machine } = await wired(changes);
    const { directory } = state;
    await ask({ type: 'receiveTable', table: 'TO', machine });
    control.write(`\0\0\r\n    D002     R     1.5000     L-   20.0000\r\n${EOT}`);
    await reaches('done');
    expect(state.machine.tables.toolOffsets).toMatchObject({
      1: { radius: 5 },
      2: { radius: 1.5, length: -20 },
    });
    expect(transfer()?.notes?.map(textOf)).toEqual(['Rows loaded from TO: 1.']);
    expect(state.directory).toEqual(directory);
    expect(state.dnc.log[0]).toMatchObject({ kind: 'receive', table: 'TO' });
  });

  it.each([
    [`D1 R9\nD2 Q1\n${EOT}`, 'TO, line 2: This row has no Q'],
    [`D1 R9\nD2 R1${EOT}`, 'in the middle of line 2'],
    ['D1 R9\nD2\0 R1\n\x04', 'Line 2 arrived garbled'],
    [`%PART,MX,\nG0 X1\nM30\n${EOT}`, 'TO, line 1: Begin with'],
    ['D1 R9\n', 'fell silent'],
  ])('changes nothing when %j arrives', async (tape, cause) => {
    const { ask, control, reaches, state, transfer, machine } = await wired({ idleSeconds: 0.2 });
    const before = state.machine;
    await ask({ type: 'receiveTable', table: 'TO', machine });
    control.write(tape);
    await reaches('failed');
    expect(textOf(transfer()!.failure!)).toContain(cause);
    expect([state.machine, state.dnc.log[0]?.outcome]).toEqual([before, 'failed']);
  });

  it('refuses a control that has no such tables', async () => {
    const { refusalOf, machine } = await wired({ kind: 'iso' });
    for (const far of [machine, 'PRACTICE'])
      expect(await refusalOf({ type: 'sendTable', table: 'TO', machine: far })).toContain(
        'no tables',
      );
  });
});
