import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { PROJECT_ROOT } from './folders';

/** Starts a Node script of the project. It is ended with the test at the latest. */
export function startScript(script: string, args: readonly string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [join(PROJECT_ROOT, script), ...args], {
    env: { ...process.env, ...env },
  });
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(
    ([[status], stderr]) => ({ status: status as number | null, stdout, stderr }),
  );
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  /** The address that `serve` prints on a line of its own. */
  const address = () =>
    new Promise<string>((resolve, reject) => {
      child.stdout.on('data', () => {
        const printed = /^(http:\S+)\n/m.exec(stdout)?.[1];
        if (printed) resolve(printed);
      });
      void ended.then(({ stderr }) => reject(new Error(stderr)));
    });
  return { child, ended, address };
}

export const panel8055 = (...args: string[]) => startScript('dist/headless/cli.js', args);
