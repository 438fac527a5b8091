export const LANGUAGES = ['en', 'de', 'es'] as const;

export type Language = (typeof LANGUAGES)[number];

/** Each in its own words, so that it can be found from any other. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
};

/** The first that we have of some locales, such as `de-AT` or `es_MX.UTF-8`. Else English. */
export function languageAmong(locales: readonly string[]): Language {
  const wanted = locales.map((locale) => /^[a-z]*/.exec(locale.toLowerCase())?.[0]);
  return wanted.find((code): code is Language => LANGUAGES.some((ours) => ours === code)) ?? 'en';
}
