import { app, session } from 'electron';

/** The panel is one page that goes nowhere, opens nothing and needs no permission. */
export function confinePages(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // Exports go through the save dialog.
  defaultSession.on('will-download', (event) => event.preventDefault());
  // Otherwise Chromium downloads dictionaries.
  defaultSession.setSpellCheckerLanguages([]);
}
