import { create } from 'zustand';
import { type Language, languageAmong } from '#core/messages/languages';
import { setLanguage } from '#core/messages/set-language';
import { onStationChange } from '../station/station';
import { preferences } from './preferences';

/** Null until the first is chosen. */
export const useLanguage = create<Language | null>(() => null);

function wantedLanguage(): Language {
  const chosen = preferences().language;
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
