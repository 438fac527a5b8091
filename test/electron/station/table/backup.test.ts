import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { TableAnswers } from '#core/control/protocol/table-protocol';
import type { BackupReport } from '#core/dialects/fagor/backup/report';
import { textOf } from '#core/messages/catalogue';
import {
  describeWithRealBackup,
  filesOf,
  named,
  REAL_BACKUP,
  realFiles,
  SMALL_BACKUP,
} from '../../../support/backup';
import { panel8055 } from '../../support/cli';
import { folderWith } from '../../support/folders';
import { openStation } from '../../support/station';

const small = (changes: Record<string, string> = {}) =>
  ({
    type: 'importBackup',
    folder: 'shop',
    files: filesOf({ ...SMALL_BACKUP, ...changes }),
  }) as const;

const said = (report: unknown, part: keyof BackupReport) =>
  (report as BackupReport)[part].map(textOf).join('\n');

describe('importing a backup', () => {
  it("makes the machine the shop's twin, and reports what it left out", async () => {
    const { ask, state } = await openStation();
    const report = await ask(small());
    const { axes, spindle } = state.machine.parameters;
    expect(Object.keys(axes)).toEqual(['X', 'Y', 'Z']);
    expect([axes.Y?.upperLimit, spindle.maxSpeed1]).toEqual([508, 12_000]);
    expect(state.control).toMatchObject({ units: 'inch', tool: 2 });
    expect(state.directory.map(({ number }) => number)).toContain(900);
    expect(said(report, 'leftOut')).toMatch(/axis U.*follows X[^]*MX5: no axis[^]*notes\.doc/);
    expect(said(report, 'cautions')).toMatch(
      /PLCR7[^]*give M71[^]*test P160, which[^]*M40 calls subroutine 51/,
    );
  });

  it('only foresees until it is told to, and then keeps the programs that it replaces', async () => {
    const { ask, state, dataFolder } = await openStation();
    const stored = (path: string) => readFileSync(join(dataFolder, 'programs', path), 'latin1');
    const [sample, { machine }] = [stored('000001.PIM'), state];
    expect(said(await ask({ ...small(), type: 'inspectBackup' }), 'cautions')).toContain('000001');
    expect([stored('000001.PIM'), state.machine]).toEqual([sample, machine]);

    const kept = /earlier\/\S+PIM/.exec(said(await ask(small()), 'taken'))![0];
    expect([stored('000001.PIM'), stored(kept)]).toEqual([SMALL_BACKUP['000001.PIM'], sample]);
  });

  it.each([
    ['-X', 'Program 1 is protected'],
    ['MXO', "Program 1 is the machine builder's"],
  ])('leaves a program with the attributes %s as it is, and says so', async (marks, reason) => {
    const ours = `%OURS,${marks},\nM30\n`;
    const folder = folderWith({ 'programs/000001.PIM': ours });
    const { ask, state } = await openStation(folder);
    const foreseen = await ask({ ...small(), type: 'inspectBackup' });
    expect(said(foreseen, 'leftOut')).toContain(reason);
    expect(said(foreseen, 'cautions')).not.toMatch(/replace.*000001/i);
    expect(said(await ask(small()), 'leftOut')).toContain(reason);
    expect(readFileSync(join(folder, 'programs/000001.PIM'), 'utf8')).toBe(ours);
    expect(state.directory.map(({ number }) => number)).toContain(900);
    expect(said(await ask(small({ '000001.PIM': ours })), 'leftOut')).not.toContain(reason);
  });

  it('leaves a way back, and forth again, that outlives a restart', async () => {
    const first = await openStation();
    expect(await first.refusalOf({ type: 'swapMachines' })).toContain('no earlier machine');
    await first.ask({ type: 'editValues', values: { 150: 9 } });
    const before = first.state.machine;
    await first.ask(small());
    const twin = first.state.machine;
    await first.station.close();

    const { ask, state } = await openStation(first.dataFolder);
    expect(state.machine).toEqual(twin);
    await ask({ type: 'swapMachines' });
    expect(state.machine).toEqual(before);
    expect(state.control.gCodes).toContain('G54');
    expect(await ask({ type: 'readLiveTables' })).toMatchObject({ values: { 150: 9 } });
    await ask({ type: 'swapMachines' });
    expect(state.machine).toEqual(twin);
  });

  it('changes nothing for a faulty table, missing units, or a machine at work', async () => {
    const { ask, refusalOf, state } = await openStation();
    const { machine, directory } = state;
    expect(await refusalOf(small({ TO: 'D1 R1\nD2 Q1\n' }))).toContain('TO, line 2');
    expect(await refusalOf(small({ MPG: '' }))).toContain('no file MPG');
    expect(await refusalOf(small({ MX1: 'P5 1\nP6 2\n' }))).toContain('X');
    await ask({ type: 'runBlock', text: 'G4 K9000' });
    expect(await refusalOf(small())).toContain('only at rest');
    expect(
      await refusalOf({ type: 'loadTable', table: 'TO', file: named('TO', 'D1 R9') }),
    ).toBeDefined();
    expect([state.machine, state.directory]).toEqual([machine, directory]);
    expect(await refusalOf({ type: 'swapMachines' })).toContain('no earlier machine');
  });

  it('keeps the gantry out when the same general parameters are loaded again', async () => {
    const { ask, state } = await openStation();
    await ask(small());
    await ask({ type: 'loadTable', table: 'MPG', file: named('MPG', SMALL_BACKUP.MPG) });
    expect(Object.keys(state.machine.parameters.axes)).toEqual(['X', 'Y', 'Z']);
  });
});

describe('--backup', () => {
  it("runs a program with the shop's offsets, parameters and subroutines", async () => {
    const folder = folderWith(SMALL_BACKUP);
    const args = ['simulate', join(folder, '000001.PIM'), '--backup', folder, '--json', '--moves'];
    const { status, stdout, stderr } = await panel8055(...args).ended;
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      { parameters: { P150: -2.5, P151: -5 }, moves: [{ to: { X: 279.4, Y: 76.2, Z: -127 } }] },
    ]);
    expect(stderr).toContain('left out: The axis U');
  });

  it('takes a faulty backup, or one beside a set-up, for wrong usage', async () => {
    const folder = folderWith({ ...SMALL_BACKUP, ORG: 'G54 Q1\n' });
    const args = ['translate', join(folder, '000001.PIM'), '--backup', folder];
    const [faulty, both] = await Promise.all([
      panel8055(...args).ended,
      panel8055(...args, '--setup', 'mill.json').ended,
    ]);
    expect([faulty.status, both.status]).toEqual([2, 2]);
    expect(faulty.stderr).toContain('ORG, line 1');
  });
});

describeWithRealBackup("a real router's backup", () => {
  it('comes in with its values, and its tables go back as they came', async () => {
    const { ask, state } = await openStation();
    await ask({ type: 'importBackup', folder: 'router', files: realFiles() });
    const { zeroOffsets, toolOffsets } = state.machine.tables;
    expect(zeroOffsets[1]![0] / 25.4).toBeCloseTo(156.46539, 8);
    expect(toolOffsets[1]!.length / 25.4).toBeCloseTo(-22.33221, 8);

    const tables = ['ORG', 'TO', 'TLF', 'TMZ', 'AUM', 'MPG', 'APX', 'APY', 'APZ', 'MPS'] as const;
    for (const table of [...tables, 'GUP', 'LP0'] as const) {
      const { fileName, bytes } = (await ask({
        type: 'saveTable',
        table,
      })) as TableAnswers['saveTable'];
      const texts = [Buffer.from(bytes), readFileSync(join(REAL_BACKUP, fileName))].map(String);
      // The control pads every second row of arithmetic parameters differently.
      const [ours, theirs] = tables.some((one) => one === table)
        ? texts
        : texts.map((text) => text.replace(/ +\r/g, '\r'));
      expect(ours, table).toBe(theirs);
    }
  });
});
