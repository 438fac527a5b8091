import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { textOf } from '#core/messages/catalogue';
import { storeReception } from '#electron/station/dnc/store-reception';
import { ProgramFolder } from '#electron/station/storage/program-folder';
import { stationWith } from './support';

const LID = '%LID,MX,\r\nG0 X1\r\nM30\r\n';
const CAP = '%CAP,MX,\nG0 X2\nM30\n';
const LIBRARY = '%LIBRARY,MXH-,\n(SUB 7)\nM0\nG0 X3\n(RET)\n';

describe('UTILITIES', () => {
  it('copies, and replaces only when told to, keeping what was there', async () => {
    const { ask, refusalOf, memory } = await stationWith({ 1: LID, 2: CAP });
    const copy = { type: 'copyProgram', number: 1, mayReplace: false } as const;
    await ask({ ...copy, into: 3 });
    expect(await refusalOf({ ...copy, into: 2 })).toBe('There is already a program 2.');
    await ask({ ...copy, into: 2, mayReplace: true });
    expect(memory()).toEqual({ 1: LID, 2: LID, 3: LID });

    const [{ reason, fileName, comment }] = await ask({ type: 'readKeptPrograms' });
    expect([reason, comment]).toEqual(['earlier', 'CAP']);
    await ask({ type: 'recoverProgram', reason, fileName, into: 9, mayReplace: false });
    expect(memory()[9]).toBe(CAP);
  });

  it('brings back each deleted version of a number, the latest first', async () => {
    const { ask, memory } = await stationWith({ 1: LID, 2: CAP });
    await ask({ type: 'deletePrograms', numbers: [1] });
    await ask({ type: 'renumberProgram', number: 2, into: 1 });
    await ask({ type: 'deletePrograms', numbers: [1] });
    expect(memory()).toEqual({});
    const kept = await ask({ type: 'readKeptPrograms' });
    for (const [into, { reason, fileName }] of kept.entries())
      await ask({ type: 'recoverProgram', reason, fileName, into, mayReplace: false });
    expect(memory()).toEqual({ 0: CAP, 1: LID });
    expect(await ask({ type: 'readKeptPrograms' })).toEqual([]);
  });

  it('recovers nothing from outside its folders', async () => {
    const { ask, refusalOf, folder } = await stationWith();
    const link = '000001.2020-01-01T00-00-00.PIM';
    mkdirSync(join(folder, 'deleted'));
    symlinkSync(join(folder, '../memory.json'), join(folder, 'deleted', link));
    const recover = { type: 'recoverProgram', reason: 'deleted', into: 1, mayReplace: false };
    expect(await ask({ type: 'readKeptPrograms' })).toEqual([]);
    expect(await refusalOf({ ...recover, fileName: link })).toContain('no such file');
    expect(await refusalOf({ ...recover, fileName: '../../memory.json' })).toContain('understand');
  });

  it('changes the header of a long UTF-16 file, and no other byte', async () => {
    const file = (header) =>
      Buffer.from(`\ufeff${header}\r\n${'X1 ;Ø\r\n'.repeat(30_000)}`, 'utf16le');
    const { ask, stored, files } = await stationWith({ 1: file('%LID,MX,') });
    await Promise.all([
      ask({ type: 'setComment', number: 1, comment: 'PIÑÓN 2' }),
      ask({ type: 'setAttributes', number: 1, attributes: 'X', permission: 'user' }),
    ]);
    expect(stored(1) === file('%PIÑÓN 2,-X,').toString('latin1')).toBe(true);
    expect(files()).toEqual(['000001.PIM']);
  });

  it('does not rename onto another program', async () => {
    const { refusalOf, memory } = await stationWith({ 1: LID, 2: CAP });
    expect(await refusalOf({ type: 'renumberProgram', number: 1, into: 2 })).toContain('already');
    expect(memory()).toEqual({ 1: LID, 2: CAP });
  });

  it('packs several programs', async () => {
    const { ask } = await stationWith({ 1: LID, 2: CAP, 3: CAP });
    const files = unzipSync(await ask({ type: 'packPrograms', numbers: [1, 2] }));
    expect(
      Object.entries(files).map(([name, bytes]) => [name, String(Buffer.from(bytes))]),
    ).toEqual([
      ['000001.PIM', LID],
      ['000002.PIM', CAP],
    ]);
  });

  it('lists subroutines in order, hides where a hidden one is, and follows outside changes', async () => {
    const long = `%LONG,MX,\n${'G1 X100.000 Y100.000\n'.repeat(30_000)}(SUB 3)\n(RET)\n`;
    const { ask, folder } = await stationWith({ 1: LIBRARY, 2: long });
    expect(await ask({ type: 'readSubroutines' })).toEqual([
      { number: 3, place: { program: 2, line: 30_002 } },
      { number: 7, place: null },
    ]);
    writeFileSync(join(folder, '000002.PIM'), '(SUB 9)\n(RET)\n');
    expect((await ask({ type: 'readSubroutines' })).map(({ number }) => number)).toEqual([7, 9]);
  });

  it('refuses a copy that would define a subroutine twice', async () => {
    const { refusalOf } = await stationWith({ 1: LIBRARY });
    const copy = { type: 'copyProgram', number: 1, into: 2, mayReplace: false };
    expect(await refusalOf(copy)).toContain('Subroutine 7');
  });
});

describe('protections', () => {
  const CHANGES_OF_2 = [
    { type: 'deletePrograms', numbers: [1, 2] },
    { type: 'renumberProgram', number: 2, into: 5 },
    { type: 'setComment', number: 2, comment: 'NEW' },
    { type: 'copyProgram', number: 1, into: 2, mayReplace: true },
  ];
  const PROTECTED = [
    ['%CAP,-X,\nM30\n', 'attribute M'],
    [';first a note\n%CAP,-X,\nM30\n', 'attribute M'],
    ['%CAP,MX-O,\nM30\n', "builder's"],
  ];

  it.each(PROTECTED)('keep %j from being deleted, renamed or replaced', async (text, why) => {
    const { refusalOf, memory } = await stationWith({ 1: LID, 2: text });
    for (const change of CHANGES_OF_2) expect(await refusalOf(change)).toContain(why);
    expect(memory()).toEqual({ 1: LID, 2: text });
  });

  it.each(PROTECTED)('keep %j from a reception, which is not lost', async (text, why) => {
    const { ask, folder, stored } = await stationWith({ 2: text });
    const arriving = [{ bytes: Buffer.from(LID), failure: null }];
    const [{ failure, reception }] = storeReception(new ProgramFolder(folder), arriving, 2);
    expect([textOf(failure), reception, stored(2)]).toEqual([
      expect.stringContaining(why),
      null,
      text,
    ]);
    expect(await ask({ type: 'readKeptPrograms' })).toMatchObject([
      { reason: 'refused', number: 2, comment: 'LID' },
    ]);
  });

  it.each(PROTECTED)('keep %j from OPEN', async (text) => {
    const { run, state, stored } = await stationWith({
      1: 'G4\n(OPEN P2, D)\n(WRITE X1)\nM30',
      2: text,
    });
    await run(1, 'alarm');
    expect([state.control.alarm.code, stored(2)]).toEqual(['1063', text]);
  });

  it("let a builder's program write another", async () => {
    const { run, stored } = await stationWith({
      1: '%WRITER,MX-O,\n(OPEN P2, A)\n(WRITE X1)\nM30',
      2: '%CAP,MX-O,\n',
    });
    await run(1, 'idle');
    expect(stored(2)).toBe('%CAP,MX-O,\nX1\n');
  });

  it('hold when they are set between OPEN and the end of the run', async () => {
    const { ask, run, stored } = await stationWith({
      1: '(OPEN P2, D)\n(WRITE X1)\nM0\nM30',
      2: CAP,
    });
    await run(1, 'held');
    await ask({ type: 'setAttributes', number: 2, attributes: 'X', permission: 'user' });
    await ask({ type: 'reset' });
    expect(stored(2)).toBe(CAP.replace('MX', '-X'));
  });

  it('keep the running program and the hidden one whose subroutine it is in', async () => {
    const { ask, run, refusalOf } = await stationWith({ 1: LID, 2: LIBRARY, 3: '(CALL 7)\nM30' });
    await run(3, 'held');
    const unprotect = { type: 'setAttributes', number: 3, attributes: 'M', permission: 'oem' };
    for (const change of [...CHANGES_OF_2, unprotect, { type: 'deletePrograms', numbers: [3] }])
      expect(await refusalOf(change)).toContain('is being run');
    await ask({ type: 'reset' });
    expect(await refusalOf({ type: 'deletePrograms', numbers: [2, 3] })).toBeUndefined();
  });

  it('give O only by OEM permission, and act at once on running and copying', async () => {
    const { ask, refusalOf } = await stationWith({ 1: LID });
    const set = { type: 'setAttributes', number: 1 } as const;
    expect(await refusalOf({ ...set, attributes: 'O', permission: 'user' })).toContain('OEM');
    await ask({ ...set, attributes: 'O', permission: 'oem' });
    expect(await refusalOf({ ...set, attributes: 'MX', permission: 'user' })).toContain('OEM');
    expect(await refusalOf({ type: 'selectProgram', number: 1 })).toContain('attribute X');
    const copy = { type: 'copyProgram', number: 1, into: 2, mayReplace: false };
    expect(await refusalOf(copy)).toContain('attribute M');
  });
});
