import { join } from 'node:path';
import { app, BrowserWindow, dialog, screen } from 'electron';
import { text } from '#core/messages/catalogue';
import type { Station } from '#electron/station/station';

const PREFERRED_SIZE = { width: 1600, height: 900 };

/** A page that dies sooner than this after loading would only die again. */
const CRASH_LOOP_MS = 2000;

export function createWindow(): BrowserWindow {
  const root = app.getAppPath();
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    title: text('station:app.title'),
    icon: join(root, 'assets', 'icons', 'icon.png'),
    width: Math.min(PREFERRED_SIZE.width, workAreaSize.width),
    height: Math.min(PREFERRED_SIZE.height, workAreaSize.height),
    minWidth: 640,
    minHeight: 480,
    backgroundColor: '#16181b',
    autoHideMenuBar: true,
    webPreferences: {
      preload: join(root, 'dist', 'desktop', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });

  // The station holds all state, so a new page carries on where the dead one stopped.
  let reloadedAt = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || performance.now() - reloadedAt < CRASH_LOOP_MS) return;
    reloadedAt = performance.now();
    // Reloading from within this event crashes some versions of Electron.
    setImmediate(() => {
      if (!window.isDestroyed()) window.reload();
    });
  });
  return window;
}

/** The question must not block this thread, which goes on feeding the line meanwhile. */
export function askBeforeClosing(window: BrowserWindow, isTransferring: () => boolean): void {
  let isAsking = false;
  window.on('close', (event) => {
    if (!isTransferring()) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    void dialog
      .showMessageBox(window, {
        type: 'warning',
        message: text('target:close.question'),
        detail: text('target:close.detail'),
        buttons: [text('target:close.stay'), text('target:close.leave')],
        defaultId: 0,
        cancelId: 0,
      })
      .then(({ response }) => {
        isAsking = false;
        if (response === 1) window.destroy();
      });
  });
}

/** The window and the preference follow each other, since the menu and the system can act too. */
export function followFullScreen(window: BrowserWindow, station: Station): void {
  let wanted = false;
  const disconnect = station.connect(({ preferences }) => {
    if (!preferences || preferences.fullScreen === wanted) return;
    wanted = preferences.fullScreen;
    window.setFullScreen(wanted);
  });
  const note = (fullScreen: boolean): void => {
    wanted = fullScreen;
    void station.request({ type: 'setPreferences', fullScreen });
  };
  window.on('enter-full-screen', () => note(true));
  window.on('leave-full-screen', () => note(false));
  window.on('closed', disconnect);
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
