import { type BrowserWindow, dialog, type FileFilter, powerSaveBlocker, shell } from 'electron';
import { text } from '#core/messages/catalogue';
import type { DesktopServices } from '#electron/station/desktop-services';
import { fileRefusal } from '#electron/station/files';

/** Both cases, because on Linux the dialog tells them apart. */
const PROGRAM_EXTENSIONS = ['pim', 'nc', 'cnc', 'tap', 'txt'].flatMap((e) => [e.toUpperCase(), e]);

/** The window is asked for late, because it opens only once the station has. */
export function desktopServices(window: () => BrowserWindow): DesktopServices {
  const filters = (): FileFilter[] => [
    { name: text('station:dialog.programs'), extensions: PROGRAM_EXTENSIONS },
    { name: text('station:dialog.allFiles'), extensions: ['*'] },
  ];
  return {
    async chooseFilesToImport() {
      const { filePaths } = await dialog.showOpenDialog(window(), {
        title: text('station:dialog.import'),
        properties: ['openFile', 'multiSelections'],
        filters: filters(),
      });
      return filePaths;
    },
    async chooseExportPath(fileName) {
      const { canceled, filePath } = await dialog.showSaveDialog(window(), {
        title: text('station:dialog.export'),
        defaultPath: fileName,
        properties: ['showOverwriteConfirmation', 'createDirectory'],
        filters: fileName.endsWith('.PIM') ? filters() : undefined,
      });
      return canceled ? undefined : filePath;
    },
    async showFolder(path) {
      const failure = await shell.openPath(path);
      if (failure) throw fileRefusal(path, failure);
    },
    keepAwake() {
      const blocker = powerSaveBlocker.start('prevent-app-suspension');
      return () => void powerSaveBlocker.stop(blocker);
    },
  };
}
