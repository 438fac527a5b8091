import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { FIRST_MACHINE, FIRST_MEMORY } from '#core/control/first-start';
import { BLANK_MEMORY, type Memory, memorySchema } from '#core/control/memory';
import type { LogEntry } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import type { Machine } from '#core/machine/machine';
import { machineSchema } from '#core/machine/schemas';
import type { Message } from '#core/messages/catalogue';
import { fileRefusal, readUserFile } from '../files';
import { LOG_FORMAT, MACHINES_FILE, MACHINES_FORMAT } from './dnc-files';
import { lockFolder } from './folder-lock';
import { create } from './import-export';
import { ProgramFolder } from './program-folder';
import { StoredFile, type StoredFormat } from './stored-file';

/** Everything that a station keeps on disk. docs/storage.md describes the files. */
export interface DataFolder {
  readonly programs: ProgramFolder;
  readonly machine: StoredFile<Machine>;
  readonly memory: StoredFile<Memory>;
  /** The controls at the far ends of serial lines. */
  readonly machines: StoredFile<readonly Profile[]>;
  readonly log: StoredFile<readonly LogEntry[]>;
  /** Saves what is unsaved, and frees the folder for another station. */
  close(): Promise<void>;
}

/** The folder that `--data` names, else the one in the environment, else the usual one. */
export function dataFolderPath(chosen: string | undefined): string {
  const named = [chosen, process.env.PANEL8055_DATA].find(Boolean);
  return resolve(named ?? join(homedir(), 'Documents', 'Panel 8055'));
}

export async function openDataFolder(
  path: string,
  samplePrograms: string,
  notify: (notice: Message) => void,
): Promise<DataFolder> {
  let unlock: (() => void) | undefined;
  try {
    const programsPath = join(path, 'programs');
    mkdirSync(programsPath, { recursive: true });
    unlock = lockFolder(path);
    // Samples that the user has deleted stay deleted.
    const isFirstStart = !['machine.json', 'memory.json'].some((n) => existsSync(join(path, n)));
    if (isFirstStart) await copySamples(samplePrograms, programsPath);

    const stored = <Value>(name: string, format: StoredFormat<Value>): StoredFile<Value> =>
      new StoredFile(join(path, name), format, notify);
    const initialMemory = isFirstStart ? FIRST_MEMORY : BLANK_MEMORY;
    const files = {
      machine: stored('machine.json', {
        version: 1,
        schema: machineSchema,
        initial: FIRST_MACHINE,
      }),
      memory: stored('memory.json', { version: 1, schema: memorySchema, initial: initialMemory }),
      machines: stored(MACHINES_FILE, MACHINES_FORMAT),
      log: stored('log.json', LOG_FORMAT),
    };
    const flush = async (): Promise<void> => {
      await Promise.all(Object.values(files).map((file) => file.flush()));
    };
    await flush();
    return {
      ...files,
      programs: new ProgramFolder(programsPath),
      close: () => flush().finally(unlock),
    };
  } catch (error) {
    unlock?.();
    throw fileRefusal(path, error);
  }
}

async function copySamples(from: string, to: string): Promise<void> {
  for (const name of readdirSync(from)) {
    await create(join(to, name), readUserFile(join(from, name)));
  }
}
