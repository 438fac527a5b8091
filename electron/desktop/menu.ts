import { Menu, type MenuItemConstructorOptions } from 'electron';
import { text } from '#core/messages/catalogue';

interface MenuActions {
  readonly importPrograms: () => void;
  readonly showProgramFolder: () => void;
}

/** Replaces Electron's own menu, whose reload, zoom and developer keys have no place on a panel. */
export function installMenu({ importPrograms, showProgramFolder }: MenuActions): void {
  const macMenus: MenuItemConstructorOptions[] = [{ role: 'appMenu' }, { role: 'editMenu' }];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? macMenus : []),
      {
        label: text('station:menu.file'),
        submenu: [
          { label: text('station:menu.import'), accelerator: 'CmdOrCtrl+O', click: importPrograms },
          { label: text('station:menu.showFolder'), click: showProgramFolder },
          { type: 'separator' },
          { role: 'quit', label: text('panel:desktop.quit') },
        ],
      },
      {
        label: text('station:menu.view'),
        submenu: [{ role: 'togglefullscreen', label: text('panel:display.fullScreen') }],
      },
    ]),
  );
}
