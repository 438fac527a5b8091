import { config } from 'zod';
import { de, en, es } from 'zod/locales';
import { speak } from './catalogue';
import type { Language } from './languages';
import { english } from './texts/english';
import { german } from './texts/german';
import { spanish } from './texts/spanish';

const TEXTS = { en: english, de: german, es: spanish };

/** The validator words for itself what is wrong with a value. */
const VALIDATOR_TEXTS = { en, de, es };

/** For this thread. It is apart from the catalogue, so that English alone loads no translation. */
export function setLanguage(language: Language): void {
  speak(TEXTS[language]);
  config(VALIDATOR_TEXTS[language]());
}
