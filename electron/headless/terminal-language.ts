import { type Language, languageAmong } from '#core/messages/languages';

/** By POSIX's rule, the first of these variables that is set decides. Windows sets none. */
export function terminalLanguage({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): Language {
  const locale = [LC_ALL, LC_MESSAGES, LANG].find(Boolean);
  if (locale) return languageAmong([locale]);
  if (process.platform !== 'win32') return 'en';
  return languageAmong([new Intl.DateTimeFormat().resolvedOptions().locale]);
}
