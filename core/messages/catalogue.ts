import { createInstance } from 'i18next';
import type { Language } from './languages';
import { english } from './texts/english';

type Catalogue = typeof english;

export type Section = keyof Catalogue;

/** The keys of one file in `assets/locales`. */
export type KeyIn<Name extends Section> = keyof Catalogue[Name] & string;

export type MessageKey = { [S in keyof Catalogue]: `${S}:${KeyIn<S>}` }[keyof Catalogue];

/** A message within another stays a message, so that both come out in the reader's language. */
type MessageValue = string | number | Message | Message[];
export type MessageValues = Readonly<Record<string, MessageValue>>;

/** A text not yet put into a language. It is plain data, so it can cross between processes. */
export interface Message {
  readonly key: MessageKey;
  readonly values?: MessageValues;
}

export type Texts = Readonly<Record<Section, Readonly<Record<string, string>>>>;

const translator = createInstance();
void translator.init({
  lng: 'en',
  fallbackLng: 'en',
  resources: { en: english },
  initAsync: false,
  keySeparator: false,
  showSupportNotice: false,
  // Whoever shows a text shows it as text; escaping here would garble it.
  interpolation: { escapeValue: false },
});

let spoken: Language = 'en';

/** A text that `texts` lacks comes out in English. */
export function speak(language: Language, texts: Texts): void {
  for (const [section, entries] of Object.entries(texts)) {
    translator.addResourceBundle(language, section, entries);
  }
  spoken = language;
}

function inWords(language: Language, value: MessageValue): string {
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return value.map((message) => inWords(language, message)).join(' ');
  const replace = Object.fromEntries(
    Object.entries(value.values ?? {}).map(([name, inner]) => [name, inWords(language, inner)]),
  );
  return translator.t(value.key, { lng: language, replace });
}

export function text(key: MessageKey, values?: MessageValues): string {
  return inWords(spoken, { key, values });
}

export function textOf(message: Message): string {
  return inWords(spoken, message);
}

/** For what goes into a program or onto the wire, which must be the same on every computer. */
export function englishOf(message: Message): string {
  return inWords('en', message);
}
