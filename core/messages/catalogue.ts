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

let spoken: Texts = english;

/** A text that `texts` lacks comes out in English. */
export function speak(texts: Texts): void {
  spoken = texts;
}

/** A key can come from a stored file, so it may name nothing. */
function templateIn(texts: Partial<Texts>, key: MessageKey): string | undefined {
  const colon = key.indexOf(':');
  const template = texts[key.slice(0, colon) as Section]?.[key.slice(colon + 1)];
  return typeof template === 'string' ? template : undefined;
}

function inWords(texts: Texts, value: MessageValue): string {
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return value.map((message) => inWords(texts, message)).join(' ');
  const { key, values } = value;
  const template = templateIn(texts, key) ?? templateIn(english, key) ?? key;
  // In one pass, so that braces in a user's text are never taken for a placeholder.
  return template.replace(/\{\{(\w+)\}\}/g, (gap, name: string) =>
    inWords(texts, values?.[name] ?? gap),
  );
}

export function text(key: MessageKey, values?: MessageValues): string {
  return inWords(spoken, { key, values });
}

export function textOf(message: Message): string {
  return inWords(spoken, message);
}

/** For what goes into a program or onto the wire, which must be the same on every computer. */
export function englishOf(message: Message): string {
  return inWords(english, message);
}
