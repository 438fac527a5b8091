import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { BLANK_MEMORY } from '#core/control/memory';
import { programFileName } from '#core/program/library';
import { folderWith } from '../../support/folders';
import { openStation } from '../../support/station';

/** A station that holds just these programs, by number. */
export async function stationWith(programs: Record<number, string | Uint8Array> = {}) {
  const files = Object.entries(programs).map(([number, text]) => [
    `programs/${programFileName(Number(number))}`,
    text,
  ]);
  const memory = JSON.stringify({ version: 1, data: BLANK_MEMORY });
  const shop = await openStation(
    folderWith({ ...Object.fromEntries(files), 'memory.json': memory }),
  );
  const folder = join(shop.dataFolder, 'programs');
  const stored = (number: number) => readFileSync(join(folder, programFileName(number)), 'latin1');
  return {
    ...shop,
    folder,
    stored,
    /** Every program's text, by number. */
    memory: () =>
      Object.fromEntries(shop.state.directory.map(({ number }) => [number, stored(number)])),
    files: () => readdirSync(folder).sort(),
    async run(number: number, until: string) {
      await shop.ask({ type: 'selectProgram', number });
      await shop.ask({ type: 'cycleStart' });
      await expect.poll(() => shop.state.control.state).toBe(until);
    },
  };
}
