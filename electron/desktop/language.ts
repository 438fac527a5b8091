import { app } from 'electron';
import { type Language, languageAmong } from '#core/messages/languages';
import { setLanguage } from '#core/messages/set-language';
import type { Station } from '#electron/station/station';

/** Known only once the application is ready. */
export function systemLanguage(): Language {
  return languageAmong([app.getLocale(), ...app.getPreferredSystemLanguages()]);
}

/** Keeps the dialogs in the language chosen on the panel. `reword` is called at once, too. */
export function followLanguage(station: Station, reword: () => void): void {
  station.connect(({ preferences }) => {
    if (!preferences) return;
    setLanguage(preferences.language === 'system' ? systemLanguage() : preferences.language);
    reword();
  });
}
