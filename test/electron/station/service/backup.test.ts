import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { PRACTICE_PORT, presetFor } from '#core/dnc/profile';
import { Refusal } from '#core/messages/refusal';
import { readBackup } from '#electron/station/service/backup/backup-file';
import { filesOf, SMALL_BACKUP } from '../../../support/backup';
import { openStation } from '../../support/station';
import { stationWith } from './support';

const LID = '%L\xcdD,-XH-,\r\nG0 X1\r\nM30\r\n';
const CAP = '%CAP,MX,\nM0\nM30\n';
const SETUP = '(TOR5=4.5)\n(P100=42)\nG4\n(ERROR 12, "No vice")';
const PROGRAM = 'programs/000001.PIM';

const restore = (bytes) => ({ type: 'restoreBackup', fileName: 'b.zip', bytes }) as const;

async function backupOfAShop() {
  const shop = await stationWith({ 1: Buffer.from(LID, 'latin1'), 2: SETUP, 3: CAP });
  await shop.run(2, 'alarm');
  await shop.ask({ type: 'dismissAlarm' });
  await shop.ask({ type: 'saveMachine', profile: presetFor('mefi', 'LATHE') });
  await shop.ask({ type: 'deleteMachine', machine: PRACTICE_PORT });
  return { bytes: await shop.ask({ type: 'makeBackup' }), state: shop.state };
}

/** Zips a backup again with files changed or left out. `isSealed` mends the manifest to match. */
function repacked(bytes, changes, isSealed = false) {
  const files = unzipSync(bytes);
  const manifest = JSON.parse(String(Buffer.from(files['backup.json'])));
  for (const [name, content] of Object.entries(changes)) {
    if (content === null) delete files[name];
    else files[name] = Buffer.from(content);
    if (isSealed) manifest.data.files[name] = createHash('sha256').update(content).digest('hex');
  }
  if (isSealed) files['backup.json'] = Buffer.from(JSON.stringify(manifest));
  return zipSync(files);
}

/** Has the central directory claim another size for a file. */
function claiming(bytes, name, size) {
  const zip = Buffer.from(bytes);
  zip.writeUInt32LE(size, zip.lastIndexOf(name) - 46 + 24);
  return zip;
}

describe('backup and restore', () => {
  it('carries everything to another station, at once and for good', async () => {
    const { bytes, state: source } = await backupOfAShop();
    const shop = await stationWith({ 1: CAP, 3: CAP, 9: CAP });
    expect(await shop.ask({ ...restore(bytes), type: 'checkBackup' })).toMatchObject({
      replaced: [1],
      added: [2],
      unchanged: 1,
    });
    expect(shop.memory()).toEqual({ 1: CAP, 3: CAP, 9: CAP });

    await shop.ask(restore(bytes));
    expect(shop.memory()).toEqual({ 1: LID, 2: SETUP, 3: CAP, 9: CAP });
    expect(shop.state.machine.tables.toolOffsets[5].radius).toBe(4.5);
    expect(shop.state.dnc.machines.map(({ name }) => name)).toEqual(['SIMULATED', 'LATHE']);
    await shop.ask({ type: 'runBlock', text: 'G0 XP100' });
    await expect.poll(() => shop.state.control.axes[0].actual).toBe(42);

    await shop.station.close();
    const { state, ask } = await openStation(shop.dataFolder);
    expect([state.machine, state.dnc.machines]).toEqual([source.machine, source.dnc.machines]);
    expect(await ask({ type: 'readErrorLog' })).toMatchObject([
      { message: { key: 'service:log.restored' } },
      { code: '0012' },
    ]);
  });

  it("carries the display's and the editor's settings, and the earlier machine", async () => {
    const source = await stationWith();
    const earlier = source.state.machine;
    const parameters = { numbersBlocks: true, start: 100, step: 5, untaughtAxes: ['Z'] };
    await source.ask({ type: 'setPreferences', layout: 'compact' });
    await source.ask({ type: 'editSetParameters', parameters });
    await source.ask({ type: 'importBackup', folder: 'shop', files: filesOf(SMALL_BACKUP) });

    const shop = await stationWith();
    await shop.ask(restore(await source.ask({ type: 'makeBackup' })));
    expect(shop.state.preferences.layout).toBe('compact');
    await shop.station.close();
    const { ask, state } = await openStation(shop.dataFolder);
    expect(state.preferences.layout).toBe('compact');
    expect(await ask({ type: 'editOpen', number: 1 })).toMatchObject({ parameters });
    await ask({ type: 'swapMachines' });
    expect(state.machine).toEqual(earlier);
  });

  it('is made without an earlier machine that is damaged, and says so', async () => {
    const { ask, notices, dataFolder } = await stationWith({ 1: CAP });
    writeFileSync(join(dataFolder, 'earlier-machine.json'), '{"version":');
    expect(Object.keys(unzipSync(await ask({ type: 'makeBackup' })))).toContain(PROGRAM);
    expect(notices().join()).toContain('earlier-machine.json');
  });

  it('keeps what it replaces as a backup that undoes it', async () => {
    const { bytes } = await backupOfAShop();
    const { ask, state, stored, dataFolder } = await stationWith({ 1: CAP });
    const before = [state.machine, state.dnc.machines];
    const { kept } = await ask(restore(bytes));
    await ask(restore(readFileSync(join(dataFolder, kept))));
    expect([state.machine, state.dnc.machines, stored(1)]).toEqual([...before, CAP]);
  });

  it('is refused during a run or a transfer, and with a real control as the target', async () => {
    const { ask, run, refusalOf } = await stationWith({ 1: CAP });
    const request = restore(await ask({ type: 'makeBackup' }));
    await run(1, 'held');
    expect(await refusalOf(request)).toContain('not at rest');
    await ask({ type: 'reset' });
    await ask({ type: 'chooseTarget', machine: PRACTICE_PORT });
    expect(await refusalOf(request)).toContain('real control');
    await ask({ type: 'chooseTarget', machine: null });
    const machine = PRACTICE_PORT;
    const profile = { ...presetFor('fagor8055', machine), port: machine, lineDelay: 10_000 };
    await ask({ type: 'saveMachine', profile, replaces: machine });
    const { ticket } = await ask({ type: 'prepareTransfer', machine, number: 1, kind: 'send' });
    await ask({ type: 'startTransfer', machine, ticket });
    expect(await refusalOf(request)).toContain('A transfer is under way');
  });

  it('reads a backup that another tool has zipped again, without compression', async () => {
    const long = `%LONG,MX,\n${'G1 X1\n'.repeat(100_000)}`;
    const made = await (await stationWith({ 1: long })).ask({ type: 'makeBackup' });
    const { ask, stored } = await stationWith();
    await ask(
      restore(zipSync({ 'notes.txt': Buffer.from('x'), ...unzipSync(made) }, { level: 0 })),
    );
    expect(stored(1) === long).toBe(true);
  });

  it('leaves the emergency stop pressed', async () => {
    const { ask, state } = await stationWith();
    await ask({ type: 'emergencyStop', pressed: true });
    await ask(restore(await ask({ type: 'makeBackup' })));
    expect(state.control).toMatchObject({ emergencyStop: true, state: 'alarm' });
  });

  it('names the fault of a bad file, and changes nothing', async () => {
    const { bytes } = await backupOfAShop();
    const { refusalOf, memory, files, dataFolder } = await stationWith({ 1: CAP });
    const entries = readdirSync(dataFolder).filter((name) => !/\d$/.test(name));
    const zeros = Buffer.alloc(5_000_000);
    const cases = [
      [Buffer.from(CAP), 'b.zip is not a zip file'],
      [bytes.subarray(0, -40), 'cut short'],
      [zipSync({ 'a.txt': zeros.subarray(0, 9) }), 'holds no backup.json'],
      [repacked(bytes, { [PROGRAM]: null }), `${PROGRAM} is missing`],
      [
        repacked(bytes, { [PROGRAM]: LID.replace('X1', 'X7') }),
        `${PROGRAM} is not as it was saved`,
      ],
      [repacked(bytes, { 'backup.json': '{"version":2,"data":{}}' }), 'newer Panel 8055'],
      [
        repacked(bytes, { 'memory.json': '{"version":1,"data":{}}' }, true),
        'b.zip/memory.json is damaged',
      ],
      [repacked(bytes, { '../000001.PIM': CAP }, true), '../000001.PIM has no place'],
      [repacked(bytes, { 'programs/../../x': CAP }, true), 'has no place'],
      [claiming(repacked(bytes, { [PROGRAM]: zeros }, true), PROGRAM, 20), 'not as it was saved'],
      [claiming(bytes, PROGRAM, 600_000_000), 'larger than such a file can be'],
      [claiming(bytes, PROGRAM, 4_000_000_000), 'too much for one zip file'],
    ];
    for (const [bad, reason] of cases) expect(await refusalOf(restore(bad))).toContain(reason);
    expect([memory(), files()]).toEqual([{ 1: CAP }, ['000001.PIM']]);
    expect(readdirSync(dataFolder).filter((name) => !/\d$/.test(name))).toEqual(entries);
  });

  it('reads a backup with any byte changed as it was made, or refuses it', async () => {
    const { bytes } = await backupOfAShop();
    const { values, digests } = await readBackup('b.zip', bytes);
    await fc.assert(
      fc.asyncProperty(
        fc.nat(bytes.length - 1),
        fc.integer({ min: 1, max: 255 }),
        async (at, bits) => {
          const changed = Uint8Array.from(bytes);
          changed[at] ^= bits;
          const outcome = await readBackup('b.zip', changed).catch((error) => error);
          if (!(outcome instanceof Refusal))
            expect([outcome.values, outcome.digests]).toEqual([values, digests]);
        },
      ),
      { seed: 8055, numRuns: 200 },
    );
  });
});
