import { afterEach, describe, expect, it } from 'vitest';
import {
  englishOf,
  type Message,
  type MessageKey,
  speak,
  text,
  textOf,
} from '#core/messages/catalogue';
import { languageAmong } from '#core/messages/languages';
import { english } from '#core/messages/texts/english';

const PARTLY_GERMAN = {
  ...english,
  cli: { extent: '{{axis}} von {{least}} bis {{most}} mm', declined: 'Nichts gesendet.' },
  dnc: { 'receive.faultyBlock': 'Zeile {{line}}: {{reason}}' },
} as const;

const within = (reason: Message | Message[]): Message => ({
  key: 'dnc:receive.faultyBlock',
  values: { line: 3, reason },
});

describe('the catalogue', () => {
  afterEach(() => speak(english));

  it('writes numbers alike in every language', () => {
    speak(PARTLY_GERMAN);
    expect(text('cli:extent', { axis: 'X', least: -0.5, most: 12345.678 })).toBe(
      'X von -0.5 bis 12345.678 mm',
    );
  });

  it('falls back on English', () => {
    speak(PARTLY_GERMAN);
    expect(text('cli:no-file')).toBe(english.cli['no-file']);
  });

  it("words the messages within a message in the reader's language", () => {
    const declined: Message = { key: 'cli:declined' };
    speak(PARTLY_GERMAN);
    expect(textOf(within([declined, declined]))).toBe('Zeile 3: Nichts gesendet. Nichts gesendet.');
    expect(englishOf(within(declined))).toBe('Line 3 is faulty: Nothing was sent.');
  });

  it.each(['dnc:gone', 'gone', 'dnc:constructor'])('shows the unknown key %s as it is', (key) => {
    expect(text(key as MessageKey)).toBe(key);
  });

  it.each(['{{most}}', '$t(cli:declined)', '$&', '<b>'])("leaves a user's %s as it is", (axis) => {
    expect(text('cli:extent', { axis, least: 1, most: 2 })).toBe(`${axis} from 1 to 2 mm`);
  });
});

it.each([
  [['de-AT'], 'de'],
  [['es_MX.UTF-8'], 'es'],
  [['eu-ES', 'es-ES', 'en'], 'es'],
  [['en-GB', 'de'], 'en'],
  [['fr-FR'], 'en'],
  [['est'], 'en'],
  [['C'], 'en'],
  [[], 'en'],
])('speaks to the locales %j in %s', (locales, language) => {
  expect(languageAmong(locales)).toBe(language);
});
