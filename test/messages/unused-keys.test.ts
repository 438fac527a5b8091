import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { english } from '#core/messages/texts/english';
import { PROJECT_ROOT } from '../electron/support/folders';

const source = ['core', 'electron', 'renderer']
  .map((folder) => join(PROJECT_ROOT, folder))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8')),
  )
  .join('\n');

const words = new Set(source.match(/\w+/g));
const literals = new Set(source.match(/(?<=['"`])[\w:.-]+(?=['"`])/g));
/** What comes before a template's first gap, such as `panel:softkey.` */
const beginnings = [...new Set(source.match(/(?<=`|`\$\{\w+\})[\w:.-]+(?=\$\{)/g))];

/** Words that a template goes on with, such as `attribute` before a letter. */
const stems = source.match(/\b[a-z]\w+(?=\$\{)/g) ?? [];

/** A part with digits is computed, as a G code's name is. */
const isComputed = (part: string) => /\d/.test(part) || stems.some((stem) => part.startsWith(stem));

const isSpelled = (rest: string) =>
  literals.has(rest) || rest.split(/\W/).every((part) => words.has(part) || isComputed(part));

/** It errs towards use: a key counts if it is written out, or a template could make it. */
function mayBeUsed(section: string, key: string): boolean {
  return [`${section}:${key}`, `:${key}`, key].some(
    (name) =>
      literals.has(name) ||
      beginnings.some((start) => name.startsWith(start) && isSpelled(name.slice(start.length))),
  );
}

it('finds a use in the source for every English text', () => {
  const unused = Object.entries(english).flatMap(([section, entries]) =>
    Object.keys(entries)
      .filter((key) => !mayBeUsed(section, key))
      .map((key) => `${section}:${key}`),
  );
  expect(unused).toEqual([]);
});

it('finds none for a key that nothing spells', () => {
  expect(mayBeUsed('panel', 'softkey.makeCoffee')).toBe(false);
});
