import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importProgram } from '#electron/station/storage/import-export';
import { ProgramFolder } from '#electron/station/storage/program-folder';
import { folderWith } from '../../support/folders';

const programsWith = (files = {}) => new ProgramFolder(folderWith(files));
const M30 = Buffer.from('M30');

describe('the program folder', () => {
  it('lists the files named by six digits, with their headers', () => {
    const programs = programsWith({
      '000020.pim': Buffer.from('\ufeff%Tür,-X,\r\nM30', 'utf16le'),
      '000003.PIM': 'M30',
      '12.PIM': 'M30',
      '000004.PIM.bak': 'M30',
      '000005.PIM/file': '',
    });
    expect(programs.directory()).toMatchObject([
      { number: 3, comment: '', attributes: 'MX', size: 3 },
      { number: 20, comment: 'Tür', attributes: 'X' },
    ]);
  });

  it('gives the same text until the file changes', () => {
    const programs = programsWith({ '000001.PIM': 'M30' });
    expect(programs.open(1)).toBe(programs.open(1));
    writeFileSync(programs.pathOf(1), 'G0 X1\nM30');
    expect(programs.open(1)?.lineCount).toBe(2);
  });

  it.skipIf(process.platform === 'win32')('neither reads nor writes through a link', async () => {
    const outside = join(folderWith({ secret: 'kept' }), 'secret');
    const programs = programsWith();
    symlinkSync(outside, programs.pathOf(7));
    expect(await importProgram(programs, '000007.PIM', M30)).toBe(8);
    expect(programs.open(7)).toBeUndefined();
    expect(readFileSync(outside, 'utf8')).toBe('kept');
  });
});

describe('importing', () => {
  it('stores a file byte for byte under the number in its name', async () => {
    const programs = programsWith();
    const bytes = Buffer.from('\ufeff%ö,MX,\r\nm30\r\n', 'utf16le');
    expect(await importProgram(programs, 'C:\\cam\\100906.pim', bytes)).toBe(100_906);
    expect(readFileSync(join(programs.path, '100906.PIM'))).toEqual(bytes);
  });

  it.each([
    ['000012.PIM', 14],
    ['lid.nc', 2],
    ['999999.PIM', 2],
  ])('gives %s the next free number, and overwrites nothing', async (name, number) => {
    const taken = ['000001.PIM', '000012.PIM', '000013.pim', '999999.PIM'];
    const programs = programsWith(Object.fromEntries(taken.map((file) => [file, 'old'])));
    expect(await importProgram(programs, name, M30)).toBe(number);
    for (const file of taken) expect(readFileSync(join(programs.path, file), 'utf8')).toBe('old');
  });

  it('does not store the very same program twice', async () => {
    expect(await importProgram(programsWith({ '000012.PIM': M30 }), '000012.PIM', M30)).toBe(12);
  });

  it('gives files that come at once a number each', async () => {
    const programs = programsWith();
    const numbers = await Promise.all(['a', 'b', 'c'].map((n) => importProgram(programs, n, M30)));
    expect(numbers.toSorted()).toEqual([1, 2, 3]);
  });

  it('takes only a number from the name, never a place', async () => {
    const root = folderWith({ 'programs/000001.PIM': '' });
    await importProgram(new ProgramFolder(join(root, 'programs')), '../000002.PIM', M30);
    expect(readdirSync(root, { recursive: true }).sort()).toEqual([
      'programs',
      join('programs', '000001.PIM'),
      join('programs', '000002.PIM'),
    ]);
  });
});
