import { join } from 'node:path';
import { app, BrowserWindow, dialog, screen } from 'electron';
import { text } from '#core/messages/catalogue';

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
    minWidth: 960,
    minHeight: 540,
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

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
