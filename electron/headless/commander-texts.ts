import type { Command, Option } from 'commander';
import { type MessageKey, text } from '#core/messages/catalogue';

const HEADINGS: Readonly<Partial<Record<string, MessageKey>>> = {
  'Usage:': 'panel:terminal.usage',
  'Arguments:': 'panel:terminal.arguments',
  'Options:': 'panel:terminal.options',
  'Commands:': 'panel:terminal.commands',
};

/** Commander hands over its complaints only as finished English, so they are known by it. */
const COMPLAINTS: readonly (readonly [RegExp, MessageKey])[] = [
  [/^error: unknown command '(?<name>.*)'/, 'panel:terminal.unknownCommand'],
  [/^error: unknown option '(?<name>.*)'/, 'panel:terminal.unknownOption'],
  [/^error: missing required argument '(?<name>.*)'/, 'panel:terminal.missingArgument'],
  [/^error: option '(?<name>.*)' argument missing/, 'panel:terminal.missingValue'],
  [
    /^error: option '(?<name>.*?)' argument '(?<value>.*)' is invalid\./,
    'panel:terminal.invalidValue',
  ],
  [
    /^error: too many arguments for '(?<name>.*)'\. Expected (?<expected>\d+) \w+ but got (?<given>\d+)\./,
    'panel:terminal.tooManyArguments',
  ],
  [/Allowed choices are (?<choices>.*)\.$/m, 'panel:terminal.allowedChoices'],
  [/^\(Did you mean (?:one of )?(?<names>.*)\?\)$/m, 'panel:terminal.suggestion'],
];

function reworded(complaint: string): string {
  return COMPLAINTS.reduce((words, [pattern, key]) => {
    const match = pattern.exec(words);
    return match ? words.replace(pattern, () => text(key, { ...match.groups })) : words;
  }, complaint);
}

function optionDescription({ long, description, argChoices, defaultValue }: Option): string {
  if (long === '--version') return text('panel:terminal.version');
  if (argChoices) {
    return text('panel:terminal.choices', { description, choices: argChoices.join(', ') });
  }
  if (defaultValue === undefined) return description;
  return text('panel:terminal.default', { description, value: JSON.stringify(defaultValue) });
}

/** Has commander take its own headings and complaints from the catalogue, in every command. */
export function wordedFromCatalogue(command: Command): Command {
  command
    .helpOption('-h, --help', text('panel:terminal.help'))
    .configureOutput({ outputError: (complaint, write) => write(reworded(complaint)) })
    .configureHelp({
      optionDescription,
      styleTitle: (title) => (HEADINGS[title] ? text(HEADINGS[title]) : title),
    });
  if (command.commands.length > 0) {
    command.helpCommand('help [command]', text('panel:terminal.help'));
  }
  command.commands.forEach(wordedFromCatalogue);
  return command;
}
