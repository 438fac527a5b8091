import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { hasDisplay, sandboxFlags } from '../../../scripts/find-electron.mjs';
import { folderWith, PROJECT_ROOT } from './folders';

/** Electron's binary, if it is already here. A test never starts its download. */
function installedElectron(): string | undefined {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) return join(override, 'electron');
  const electronPackage = join(PROJECT_ROOT, 'node_modules', 'electron');
  const pathFile = join(electronPackage, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  return join(electronPackage, 'dist', readFileSync(pathFile, 'utf8'));
}

const executablePath = installedElectron();
const hasXvfb = !spawnSync('Xvfb', ['-help']).error;

/** Why the desktop application cannot be tested here, if it cannot. */
export const desktopProblem =
  (!executablePath && "Electron's binary is not installed: run `npx install-electron`.") ||
  (!hasXvfb && !hasDisplay() && 'There is no display, and no Xvfb.');

/** A display of the test's own where one can be had, so that no window takes the user's keys. */
async function displayEnvironment(): Promise<{ DISPLAY?: string }> {
  if (!hasXvfb) return {};
  const options = ['-displayfd', '1', '-screen', '0', '1600x900x24', '-nolisten', 'tcp'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void xvfb.kill());
  const [number] = await once(xvfb.stdout, 'data');
  return { DISPLAY: `:${String(number).trim()}` };
}

/** Starts the built application in real Electron, with folders of its own. */
export async function launchDesktop(...files: string[]) {
  const dataFolder = folderWith();
  const env = { ...process.env, ...(await displayEnvironment()) } as Record<string, string>;
  // The single-instance lock lies in this folder, so a panel that the user has open is not met.
  const flags = [...sandboxFlags, `--user-data-dir=${folderWith()}`];
  const args = [...flags, PROJECT_ROOT, '--data', dataFolder];
  const app = await _electron.launch({ executablePath, args: [...args, ...files], env });
  onTestFinished(() => app.close());
  return {
    app,
    page: await app.firstWindow(),
    dataFolder,
    /** Resolves with the second process's exit status. */
    async launchAgain(file: string): Promise<number> {
      const second = spawn(executablePath!, [...args, file], { env, stdio: 'ignore' });
      onTestFinished(() => void second.kill());
      return (await once(second, 'exit'))[0];
    },
  };
}
