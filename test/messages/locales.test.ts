import { describe, expect, it } from 'vitest';
import type { Texts } from '#core/messages/catalogue';
import { english } from '#core/messages/texts/english';
import { german } from '#core/messages/texts/german';
import { spanish } from '#core/messages/texts/spanish';

const SECTIONS = Object.keys(english) as (keyof Texts)[];

const placeholdersIn = (text: string) => [...new Set(text.match(/\{\{.*?\}\}|[{}]{2}/g))].sort();

describe.each<[string, Texts]>([
  ['de', german],
  ['es', spanish],
])('assets/locales/%s', (_language, texts) => {
  describe.each(SECTIONS)('%s.json', (section) => {
    const original: Record<string, string> = english[section];
    const translated = texts[section];

    it('has exactly the English keys', () => {
      expect({
        missing: Object.keys(original).filter((key) => !translated[key]?.trim()),
        surplus: Object.keys(translated).filter((key) => !(key in original)),
      }).toEqual({ missing: [], surplus: [] });
    });

    it('has the English placeholders in each text', () => {
      const keys = Object.keys(translated).filter((key) => key in original);
      const placeholders = (entries: Record<string, string>) =>
        Object.fromEntries(keys.map((key) => [key, placeholdersIn(entries[key]!)]));
      expect(placeholders(translated)).toEqual(placeholders(original));
    });
  });
});
