import { once } from 'node:events';

const CHARACTERS_PER_WRITE = 1 << 16;

/** Waits for a slow reader, so that a long output does not pile up in memory. */
export async function print(output: string): Promise<void> {
  if (process.stdout.write(output) || process.stdout.destroyed) return;
  // A reader that closes the pipe has simply seen enough.
  await once(process.stdout, 'drain').catch(() => undefined);
}

export async function printLines(lines: Iterable<string>): Promise<void> {
  let batch = '';
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < CHARACTERS_PER_WRITE) continue;
    await print(batch);
    batch = '';
  }
  await print(batch);
}
