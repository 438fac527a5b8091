import { join } from 'node:path';
import { version } from '../../package.json';

export const APP_VERSION = version;

/** Where the application's own files are. */
export interface Installation {
  readonly renderer: string;
  readonly worker: string;
  readonly samplePrograms: string;
}

/** `root` is the folder, or the archive, that holds package.json. */
export function installationAt(root: string): Installation {
  return {
    renderer: join(root, 'dist', 'renderer'),
    worker: join(root, 'dist', 'station', 'worker.cjs'),
    samplePrograms: join(root, 'assets', 'programs'),
  };
}
