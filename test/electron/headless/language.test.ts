import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type MessageKey, type MessageValues, text } from '#core/messages/catalogue';
import { setLanguage } from '#core/messages/set-language';
import { terminalLanguage } from '#electron/headless/terminal-language';
import { startScript } from '../support/cli';
import { folderWith } from '../support/folders';

const run = (LC_ALL: string, ...args: string[]) =>
  startScript('dist/headless/cli.js', args, { LC_ALL }).ended;

function german(key: MessageKey, values?: MessageValues): string {
  setLanguage('de');
  return text(key, values);
}

const fileWith = (blocks: string) => join(folderWith({ '1.PIM': blocks }), '1.PIM');

describe("the command line's language", () => {
  it.each([
    [{ LANG: 'de_DE.UTF-8' }, 'de'],
    [{ LANG: 'de_DE.UTF-8', LC_MESSAGES: 'es_ES' }, 'es'],
    [{ LANG: 'de_DE.UTF-8', LC_MESSAGES: 'es_ES', LC_ALL: 'C' }, 'en'],
    [{ LANG: 'es_AR', LC_ALL: '' }, 'es'],
    [{ LANG: 'de_DE', LC_ALL: 'fr_FR' }, 'en'],
  ])('follows %j', (environment, language) => {
    expect(terminalLanguage(environment)).toBe(language);
  });

  it('is that of its help', async () => {
    const { stdout } = await run('de_DE.UTF-8', 'send', '--help');
    expect(stdout).toContain(german('panel:terminal.usage'));
    expect(stdout).toContain(german('panel:terminal.options'));
  });

  it.each<[string, MessageKey, MessageValues]>([
    ['mill', 'panel:terminal.unknownCommand', { name: 'mill' }],
    ['chek', 'panel:terminal.suggestion', { names: 'check' }],
    ['ports --all', 'panel:terminal.unknownOption', { name: '--all' }],
    ['ports a', 'panel:terminal.tooManyArguments', { name: 'ports', expected: 0, given: 1 }],
    ['simulate', 'panel:terminal.missingArgument', { name: 'file' }],
    ['simulate a --setup', 'panel:terminal.missingValue', { name: '--setup <file>' }],
    ['send a --labels x', 'panel:terminal.invalidValue', { name: '--labels <how>', value: 'x' }],
  ])('is that of its complaint about "%s"', async (line, key, values) => {
    const { status, stderr } = await run('de_DE.UTF-8', ...line.split(' '));
    expect(stderr).toContain(german(key, values));
    expect(status).toBe(2);
  });

  it.each(['translate', 'simulate --moves --json'])(
    'changes nothing in what %s prints for other programs',
    async (command) => {
      const file = fileWith('%PLATE,MX,\nG54\nG01 X123.45 Y-0.25 F1000\nM30\n');
      const [english, ...others] = await Promise.all(
        ['C', 'de_DE.UTF-8', 'es_ES.UTF-8'].map((locale) =>
          run(locale, ...command.split(' '), file),
        ),
      );
      expect(english!.stdout).toContain('-0.25');
      for (const { stdout } of others) expect(stdout).toBe(english!.stdout);
    },
  );
});
