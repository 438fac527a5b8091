import { create } from 'zustand';
import { type Language, languageAmong } from '#core/messages/languages';
import { setLanguage } from '#core/messages/set-language';
import { connection, onStationChange, station } from '../station/station';

/** Null until the first is chosen. */
export const useLanguage = create<Language | null>(() => null);

function wantedLanguage(): Language {
  const hasState = connection() === 'connected' || connection() === 'lost';
  const chosen = hasState ? station().preferences.language : 'system';
  return chosen === 'system' ? languageAmong(navigator.languages) : chosen;
}

/** Follows the choice on the panel, else the browser. `reword` is called at once, too. */
export function followLanguage(reword: () => void): void {
  const follow = (): void => {
    const language = wantedLanguage();
    if (language === useLanguage.getState()) return;
    setLanguage(language);
    document.documentElement.lang = language;
    reword();
    useLanguage.setState(language, true);
  };
  follow();
  onStationChange(follow);
  window.addEventListener('languagechange', follow);
}
