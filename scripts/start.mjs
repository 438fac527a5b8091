// Opens the desktop application. Where that cannot be, says why and serves the panel to a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { findElectron, hasDisplay, sandboxFlags } from './find-electron.mjs';
import { root } from './project.mjs';

/** A failure sooner than this is a failure to start: a missing library, say, or a dead display. */
const START_UP_MS = 10_000;

const args = process.argv.slice(2);
// npm moves to the project's root, but paths are meant from where the user typed them.
const cwd = process.env.INIT_CWD ?? process.cwd();

let child;
let interrupted = false;

function run(command, commandArgs, stdio) {
  if (!child) {
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => {
        interrupted = true;
        child.kill(signal);
      });
    }
  }
  // Editors built on Electron set this in their terminals, and it turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  child = spawn(command, commandArgs, { cwd, env, stdio });
  return once(child, 'exit');
}

/** Resolves when the application ends, or at once with the reason why it cannot run. */
async function runDesktop() {
  if (!hasDisplay()) return 'There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set.';
  console.log('Starting Electron, which is downloaded at first use...');
  const { path, problem } = findElectron();
  if (problem) return problem;

  const startedAt = performance.now();
  const [status, signal] = await run(path, [...sandboxFlags, root, ...args], 'inherit').catch(
    (error) => [error.code],
  );
  if (status !== 0 && !interrupted && performance.now() - startedAt < START_UP_MS) {
    return `Electron did not start (${signal ?? `status ${status}`}).`;
  }
  process.exitCode = status ?? 1;
  return undefined;
}

async function runInBrowser() {
  const { data } = parseArgs({ args, options: { data: { type: 'string' } }, strict: false }).values;
  const serve = [join(root, 'dist', 'headless', 'cli.js'), 'serve'];
  if (typeof data === 'string') serve.push('--data', data);
  const exit = run(process.execPath, serve, ['inherit', 'pipe', 'inherit']);
  createInterface(child.stdout).once('line', async (address) => {
    console.log(address);
    const { default: open } = await import('open');
    // Should no browser open, the address is there to be copied.
    if (hasDisplay() && process.env.BROWSER !== 'none') await open(address).catch(() => undefined);
  });
  process.exitCode = (await exit)[0] ?? 1;
}

const problem = await runDesktop();
if (problem) {
  console.log(`${problem}\nServing the same panel to a browser instead.`);
  await runInBrowser();
}
