import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

const CLI = join(import.meta.dirname, '../../../dist/headless/cli.js');

export interface ServedStation {
  /** With its token. */
  readonly address: string;
  stop(): Promise<void>;
}

/** Runs `panel8055 serve` on a data folder of its own, as at a first start. */
export async function serveStation(): Promise<ServedStation> {
  const data = await mkdtemp(join(tmpdir(), 'panel8055-'));
  const server = spawn(process.execPath, [CLI, 'serve', '--listen', '0', '--data', data], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  const complaints = text(server.stderr);

  async function stop(): Promise<void> {
    server.kill();
    await exited;
    await rm(data, { recursive: true, force: true });
  }

  for await (const line of createInterface(server.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address) return { address, stop };
  }
  await stop();
  throw new Error(`panel8055 serve ended without printing its address: ${await complaints}`);
}
