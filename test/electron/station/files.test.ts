import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { asProgram, readUserFile } from '#electron/station/files';
import { folderWith } from '../support/folders';
import { LONG_PROGRAM } from '../support/serial';

describe("reading a user's file", () => {
  it('takes an umlaut in its name', () => {
    const path = join(folderWith({ 'Gehäuse.PIM': 'M30' }), 'Gehäuse.PIM');
    expect(Buffer.from(readUserFile(path)).toString()).toBe('M30');
  });

  it.each([
    ['absent.PIM', 'station:file.missing'],
    ['folder', 'station:file.isFolder'],
    ['huge.PIM', 'station:file.tooLarge'],
  ])('refuses %s by name and cause', (name, key) => {
    const folder = folderWith({ 'folder/file': '', 'huge.PIM': '' });
    if (name === 'huge.PIM') truncateSync(join(folder, name), 500_000_001);
    const file = join(folder, name);
    expect(() => readUserFile(file)).toThrow(
      expect.objectContaining({ reason: { key, values: expect.objectContaining({ file }) } }),
    );
  });
});

describe('telling programs from other files', () => {
  it.each([
    ['an archive', gzipSync(LONG_PROGRAM)],
    ['a PDF', Buffer.from('%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>\nendobj\n')],
    [
      'the start of a PNG',
      Buffer.from('89504e470d0a1a0a0000000d4948445200000010000000100806', 'hex'),
    ],
  ])('refuses %s', (_, bytes) => {
    expect(() => asProgram('file', bytes)).toThrow('station:file.notText');
  });

  it.each([
    ['UTF-16', Buffer.from('%A,MX,\r\nM30', 'utf16le')],
    ['a tape leader and an end character', Buffer.from(`${'\0'.repeat(200)}%A,MX,\nM30\n\x04`)],
  ])('takes a program with %s', (_, bytes) => {
    expect([...asProgram('file', bytes).lines()]).toEqual(['%A,MX,', 'M30']);
  });
});
