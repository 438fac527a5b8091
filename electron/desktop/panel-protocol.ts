import { protocol } from 'electron';
import { panelFile } from '#electron/station/panel-files';

const SCHEME = 'panel8055';

/** A scheme of our own gives the page an origin and response headers, which file: would not. */
export const PANEL_URL = `${SCHEME}://panel/`;

/** Must be called before the application is ready. */
export function registerPanelScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function servePanelFiles(rendererFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    const { body, status, headers } = await panelFile(rendererFolder, pathname.slice(1));
    return new Response(body, { status, headers });
  });
}
