import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { root } from './project.mjs';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

export function hasDisplay() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Chromium refuses to run as root with its sandbox, and only then is it turned off. */
export const sandboxFlags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Gives `{ path }` of Electron's binary, downloading it at first use, or else `{ problem }`. */
export function findElectron() {
  // In a process of its own, so that a failed download prints no stack trace here.
  const { stdout, stderr, status } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (status !== 0) {
    const cause = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'no answer';
    return { problem: `Electron's binary could not be downloaded (${cause}).` };
  }
  const path = stdout.trim().split('\n').at(-1);
  return existsSync(path) ? { path } : { problem: `Electron's binary is not at ${path}.` };
}
