import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { presetFor } from '#core/dnc/profile';
import { folderWith } from '../support/folders';
import { openStation } from '../support/station';

const SQUARE = '%SQUARE,MX,\nG53 G1 X-10 F1000\nG53 Y-10\nM30\n';
const withSquare = () => folderWith({ 'programs/000500.PIM': SQUARE });
const TOOL_OFFSET = { radius: 3.25, length: 41, radiusWear: 0, lengthWear: 0 };

describe("a station's data", () => {
  it('starts with sample programs, one of them selected and drawn', async () => {
    const { state } = await openStation();
    expect(state.control.selectedProgram).toBe(1);
    await expect.poll(() => state.preview?.toolpath.points.length).toBeGreaterThan(3);
  });

  it('keeps tables, the selection and the machines, and brings no deleted sample back', async () => {
    const first = await openStation(withSquare());
    const profile = { ...presetFor('fagor8050', 'OLD MILL'), baudRate: 2400 } as const;
    const entries = [{ table: 'toolOffsets', row: 9, value: TOOL_OFFSET } as const];
    await first.ask({ type: 'editTables', entries });
    await first.ask({ type: 'selectProgram', number: 500 });
    await first.ask({ type: 'saveMachine', profile });
    await first.station.close();
    rmSync(join(first.dataFolder, 'programs', '000001.PIM'));

    const { state } = await openStation(first.dataFolder);
    expect(state).toMatchObject({ notices: [], control: { selectedProgram: 500 } });
    expect(state.dnc.machines.at(-1)).toEqual(profile);
    expect(state.machine.tables.toolOffsets[9]).toEqual(TOOL_OFFSET);
    expect(state.directory.map(({ number }) => number)).not.toContain(1);
  });

  it('starts with a damaged table file, and says so', async () => {
    const { notices } = await openStation(folderWith({ 'machine.json': '{' }));
    expect(notices()).toEqual([expect.stringContaining('machine.json is damaged')]);
  });

  it('is not shared with a second station', async () => {
    const { dataFolder } = await openStation();
    await expect(openStation(dataFolder)).rejects.toThrow('station:folder.inUse');
  });

  it('says when the file of the running program changes', async () => {
    const { ask, notices, dataFolder } = await openStation(withSquare());
    await ask({ type: 'selectProgram', number: 500 });
    await ask({ type: 'cycleStart' });
    await ask({ type: 'cycleStop' });
    writeFileSync(join(dataFolder, 'programs', '000500.PIM'), 'M30');
    await expect.poll(notices).toEqual([expect.stringContaining('program 500 has changed')]);
  });

  it('stores what a program writes, and keeps what that replaces', async () => {
    const writer = 'N1 (OPEN P500, D, "MADE")\n(WRITE G53 X-P100)\n(P100=P100+1)';
    const dataFolder = folderWith({
      'programs/000500.PIM': SQUARE,
      'programs/000501.PIM': `${writer}\n(IF P100 LT 4 GOTO N1)\n(EXEC P500)\nM30`,
    });
    const { state, ask } = await openStation(dataFolder);
    await ask({ type: 'selectProgram', number: 501 });
    await ask({ type: 'cycleStart' });
    await expect.poll(() => state.control.finished).toBe(true);

    const read = (...path: string[]) => readFileSync(join(dataFolder, 'programs', ...path), 'utf8');
    expect(state.control.axes[0]?.machine).toBe(-3);
    expect(read('000500.PIM')).toBe('%MADE,MX,\nG53 X-3\n');
    const earlier = readdirSync(join(dataFolder, 'programs', 'earlier'));
    expect(earlier.map((name) => read('earlier', name))).toEqual([SQUARE]);
  });

  it('follows a file that another program changes, and redraws it', async () => {
    const { state, ask, dataFolder } = await openStation(withSquare());
    await ask({ type: 'selectProgram', number: 500 });
    await expect.poll(() => state.preview?.toolpath.points.at(-2)).toBe(-10);
    const edited = SQUARE.replace('SQUARE', 'OBLONG').replace('Y-10', 'Y-25');
    writeFileSync(join(dataFolder, 'programs', '000500.PIM'), edited);
    await expect.poll(() => state.preview?.toolpath.points.at(-2)).toBe(-25);
    expect(state.directory.at(-1)).toMatchObject({ number: 500, comment: 'OBLONG' });
  });
});

describe("a station's requests", () => {
  it('run a program to its end', async () => {
    const { state, ask } = await openStation(withSquare());
    await ask({ type: 'selectProgram', number: 500 });
    await ask({ type: 'setClockRate', rate: 100 });
    await ask({ type: 'cycleStart' });
    expect(state.control.state).toBe('running');
    await expect.poll(() => state.control.finished).toBe(true);
    expect(state.control.axes.slice(0, 2)).toMatchObject([{ machine: -10 }, { machine: -10 }]);
  });

  it('end a jog as soon as any panel goes away', async () => {
    const { station, state, ask } = await openStation();
    const disconnect = station.connect(() => undefined);
    const feedWhileHeld = async () => {
      await ask({ type: 'holdJog' });
      return state.control.feed.actual;
    };
    const press = () => ask({ type: 'pressJog', axis: 'X', direction: -1 });
    await expect.poll(() => press().then(feedWhileHeld)).toBeGreaterThan(0);
    disconnect();
    await expect.poll(feedWhileHeld).toBe(0);
  });

  it('read the lines that there are', async () => {
    const { ask } = await openStation(withSquare());
    expect(await ask({ type: 'readLines', number: 500, first: 3, count: 9 })).toEqual({
      lines: ['G53 Y-10', 'M30'],
      lineCount: 4,
    });
  });

  it('give the column of a faulty MDI block', async () => {
    const { station } = await openStation();
    expect(await station.request({ type: 'runBlock', text: 'G1 X1 ?' })).toMatchObject({
      ok: false,
      diagnostic: { column: 7 },
    });
  });

  it.each([
    [{ type: 'readProgram', number: 404 }, 'no program 404'],
    [{ type: 'readProgram', number: '../machine.json' }, 'number'],
    [{ type: 'preset', axis: 'X', value: NaN }, 'value'],
    [{ type: 'importByDialog' }, 'desktop'],
    [{ type: 'importProgram', fileName: 'plan.pdf', bytes: Buffer.from('%PDF-1.4') }, 'plan.pdf'],
  ])('refuse %o with the reason', async (request, words) => {
    expect(await (await openStation()).refusalOf(request)).toContain(words);
  });

  it('are refused, never thrown, whatever arrives', async () => {
    const { refusalOf } = await openStation();
    await fc.assert(
      fc.asyncProperty(fc.anything(), async (message) => {
        expect(await refusalOf(message)).toContain('did not understand');
      }),
    );
  });
});

describe("a station's dialogs", () => {
  it('import the good files among bad ones, and name the bad', async () => {
    const folder = folderWith({ '000700.nc': SQUARE, 'plan.pdf': '%PDF-1.4' });
    const paths = ['plan.pdf', '000700.nc'].map((name) => join(folder, name));
    const { state, refusalOf } = await openStation(folderWith(), {
      chooseFilesToImport: async () => paths,
    });
    expect(await refusalOf({ type: 'importByDialog' })).toMatch(/1 of 2 files.*plan\.pdf/);
    expect(state.directory.at(-1)?.number).toBe(700);
  });

  it('export a program as it is stored', async () => {
    const folder = folderWith();
    const { ask } = await openStation(withSquare(), {
      chooseExportPath: async (fileName) => join(folder, fileName),
    });
    await ask({ type: 'exportByDialog', number: 500 });
    expect(readFileSync(join(folder, '000500.PIM'), 'utf8')).toBe(SQUARE);
  });
});
