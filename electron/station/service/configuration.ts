import { statfs } from 'node:fs/promises';
import { arch, release, type } from 'node:os';
import type { Configuration } from '#core/control/protocol/service-protocol';
import { APP_VERSION } from '../installation';

const RUNTIMES = { electron: 'Electron', chrome: 'Chromium', node: 'Node.js' };

export async function readConfiguration(dataFolder: string): Promise<Configuration> {
  const drive = await statfs(dataFolder).catch(() => undefined);
  return {
    appVersion: APP_VERSION,
    runtimes: Object.entries(RUNTIMES).flatMap(([key, name]) => {
      const version = process.versions[key];
      return version === undefined ? [] : { name, version };
    }),
    system: `${type()} ${release()} ${arch()}`,
    dataFolder,
    freeBytes: drive ? drive.bavail * drive.bsize : null,
  };
}
