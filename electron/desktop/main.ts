import { app, type BrowserWindow, dialog } from 'electron';
import { text, textOf } from '#core/messages/catalogue';
import { setLanguage } from '#core/messages/set-language';
import { installationAt } from '#electron/station/installation';
import { interruption } from '#electron/station/interruption';
import { reasonFor } from '#electron/station/replies';
import { Station } from '#electron/station/station';
import { dataFolderPath } from '#electron/station/storage/data-folder';
import { confinePages } from './confinement';
import { followLanguage, systemLanguage } from './language';
import { launchArguments } from './launch-arguments';
import { installMenu } from './menu';
import { PANEL_URL, registerPanelScheme, servePanelFiles } from './panel-protocol';
import { desktopServices } from './services';
import { attachStation } from './station-ipc';
import { askBeforeClosing, bringToFront, createWindow, followFullScreen } from './window';

interface Desktop {
  readonly window: BrowserWindow;
  readonly station: Station;
}

async function start(dataFolder: string): Promise<Desktop> {
  await app.whenReady();
  setLanguage(systemLanguage());
  const installation = installationAt(app.getAppPath());
  confinePages();
  servePanelFiles(installation.renderer);
  const desktop = desktopServices(() => window);
  const station = await Station.open({ dataFolder, installation, desktop });
  const window = createWindow();

  // An atomic write replaces Electron's own signal handlers, so they cannot be relied on.
  const interrupted = interruption();
  interrupted.addEventListener('abort', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void station.close().finally(() => app.exit());
  });
  followLanguage(station, () =>
    installMenu({
      importPrograms: () => void desktop.chooseFilesToImport().then((f) => station.openFiles(f)),
      showProgramFolder: () => void station.request({ type: 'showProgramFolder' }),
    }),
  );
  followFullScreen(window, station);
  attachStation(window, station);
  askBeforeClosing(window, () => station.isTransferring && !interrupted.aborted);
  void window.loadURL(PANEL_URL);
  return { window, station };
}

function giveUp(error: unknown): undefined {
  const reason = textOf(reasonFor(error));
  console.error(reason);
  dialog.showErrorBox(text('station:app.cannotStart'), reason);
  app.exit(1);
}

const launch = launchArguments(process.argv.slice(1), process.cwd());

if (app.requestSingleInstanceLock()) {
  registerPanelScheme();
  const started = start(dataFolderPath(launch.data)).catch(giveUp);
  const open = async (files: readonly string[]): Promise<void> => {
    const desktop = await started;
    if (!desktop || desktop.window.isDestroyed()) return;
    bringToFront(desktop.window);
    await desktop.station.openFiles(files);
  };

  void open(launch.files);
  app.on('second-instance', (_event, args, workingFolder) => {
    // Chromium moves the switches to the front, which parts `--data` from its value.
    const paths = args.filter((arg) => !arg.startsWith('-'));
    void open(launchArguments(paths, workingFolder).files);
  });
  // This is how macOS hands over a file.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open([path]);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
