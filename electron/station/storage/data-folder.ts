import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { FIRST_MEMORY } from '#core/control/first-start';
import type { Message } from '#core/messages/catalogue';
import { fileRefusal, readUserFile } from '../files';
import { lockFolder } from './folder-lock';
import { create } from './import-export';
import { ProgramFolder } from './program-folder';
import { StoredFile } from './stored-file';
import {
  STORED_FORMATS,
  storedFileName,
  type StoredName,
  type StoredValues,
} from './stored-formats';

export type StoredFiles = { readonly [Name in StoredName]: StoredFile<StoredValues[Name]> };

/** Everything that a station keeps on disk. docs/storage.md describes the files. */
export interface DataFolder extends StoredFiles {
  readonly programs: ProgramFolder;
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

    const stored = <Name extends StoredName>(
      name: Name,
      initial: StoredValues[Name] = STORED_FORMATS[name].initial,
    ): StoredFile<StoredValues[Name]> =>
      new StoredFile(
        join(path, storedFileName(name)),
        { ...STORED_FORMATS[name], initial },
        notify,
      );
    const files = {
      machine: stored('machine'),
      memory: stored('memory', isFirstStart ? FIRST_MEMORY : undefined),
      machines: stored('machines'),
      log: stored('log'),
      errors: stored('errors'),
      display: stored('display'),
      editor: stored('editor'),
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
