import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from '#core/messages/catalogue';
import { installationAt } from '#electron/station/installation';
import { interruption } from '#electron/station/interruption';
import { Station } from '#electron/station/station';
import { dataFolderPath } from '#electron/station/storage/data-folder';
import { startBrowserHost } from '../browser/browser-host';

export interface ServeOptions {
  readonly listen: number;
  readonly data?: string;
}

export async function serve({ listen, data }: ServeOptions): Promise<number> {
  const interrupted = once(interruption(), 'abort');
  // Built, this module lies in dist/headless.
  const installation = installationAt(resolve(import.meta.dirname, '..', '..'));
  const station = await Station.open({ dataFolder: dataFolderPath(data), installation });
  try {
    const host = await startBrowserHost(station, installation.renderer, listen);
    console.error(text('station:serve.ready'));
    console.log(host.address);
    await interrupted;
    host.close();
  } finally {
    await station.close();
  }
  return 0;
}
