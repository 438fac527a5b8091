import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '#core/messages/refusal';
import { errorCode } from '../files';

const holderSchema = z.object({ pid: z.int().positive(), host: z.string(), since: z.number() });
type Holder = z.infer<typeof holderSchema>;

/**
 * Claims a data folder for this process, and gives the function that frees it. Two stations in one
 * folder would each save their tables over the other's. A lock left by a crash is taken over.
 */
export function lockFolder(folder: string): () => void {
  const lock = join(folder, 'station.lock');
  const release = (): void => rmSync(lock, { force: true });
  const claim = (): void => {
    const us: Holder = { pid: process.pid, host: hostname(), since: Date.now() };
    writeFileSync(lock, JSON.stringify(us), { flag: 'wx' });
  };
  try {
    claim();
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    const holder = holderOf(lock);
    if (holder && mayBeRunning(holder)) {
      throw new Refusal('station:folder.inUse', { folder, lock, ...holder });
    }
    release();
    claim();
  }
  return release;
}

function holderOf(lock: string): Holder | undefined {
  try {
    return holderSchema.parse(JSON.parse(readFileSync(lock, 'utf8')));
  } catch {
    return undefined;
  }
}

function mayBeRunning({ pid, host, since }: Holder): boolean {
  // On a shared drive, another computer's processes cannot be seen from here.
  if (host !== hostname()) return true;
  // After a power cut, the number may have gone to some other process.
  if (since < Date.now() - uptime() * 1000) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
