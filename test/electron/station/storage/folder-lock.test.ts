import { spawnSync } from 'node:child_process';
import { hostname } from 'node:os';
import { describe, expect, it } from 'vitest';
import { lockFolder } from '#electron/station/storage/folder-lock';
import { folderWith } from '../../support/folders';

const IN_USE = 'station:folder.inUse';
const lockOf = (holder: object) =>
  JSON.stringify({ pid: process.pid, host: hostname(), since: Date.now(), ...holder });

describe("a data folder's lock", () => {
  it('keeps a second station out until it is released', () => {
    const folder = folderWith();
    const release = lockFolder(folder);
    expect(() => lockFolder(folder)).toThrow(IN_USE);
    release();
    expect(() => lockFolder(folder)).not.toThrow();
  });

  it.each([
    ['a process that has ended', () => lockOf({ pid: spawnSync(process.execPath, ['-v']).pid })],
    ['before the computer started', () => lockOf({ since: 0 })],
    ['a write that was cut short', () => '{"pi'],
  ])('is taken over from %s', (_, lock) => {
    const folder = folderWith({ 'station.lock': lock() });
    expect(() => lockFolder(folder)).not.toThrow();
    expect(() => lockFolder(folder)).toThrow(IN_USE);
  });

  it('is respected when another computer holds it', () => {
    const folder = folderWith({ 'station.lock': lockOf({ host: 'elsewhere', since: 0 }) });
    expect(() => lockFolder(folder)).toThrow(IN_USE);
  });
});
