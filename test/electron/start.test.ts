import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { startScript } from './support/cli';
import { folderWith } from './support/folders';

function brokenElectron(): string {
  const folder = folderWith({ electron: '#!/bin/sh\nexit 127\n' });
  chmodSync(join(folder, 'electron'), 0o755);
  return folder;
}

// Only on Linux can a display be absent.
describe.runIf(process.platform === 'linux')('npm start', () => {
  it.each([
    ['no display', '', folderWith, 'There is no display'],
    ['no Electron', 'unused', folderWith, "Electron's binary is not at"],
    ['an Electron that fails', 'unused', brokenElectron, 'Electron did not start (status 127)'],
  ])('with %s says why, and serves the panel', async (_, display, electron, words) => {
    const { address, child, ended } = startScript('scripts/start.mjs', ['--data', folderWith()], {
      DISPLAY: display,
      WAYLAND_DISPLAY: '',
      ELECTRON_OVERRIDE_DIST_PATH: electron(),
      BROWSER: 'none',
    });
    expect((await fetch(await address())).status).toBe(200);
    child.kill();
    expect(await ended).toMatchObject({ status: 0, stdout: expect.stringContaining(words) });
  });
});
