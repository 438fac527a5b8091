import { Command, InvalidArgumentError } from 'commander';
import { type KeyIn, text } from '#core/messages/catalogue';
import { version } from '../../package.json';
import type { check } from './commands/check';
import type { ServeOptions } from './commands/serve';
import type { simulate } from './commands/simulate';
import type { LineOptions } from './line-options';

const HIGHEST_TCP_PORT = 65_535;

type HelpTopic =
  KeyIn<'station'> extends infer Key ? (Key extends `help.${infer Topic}` ? Topic : never) : never;

const help = (topic: HelpTopic): string => text(`station:help.${topic}`);

/** Each command is loaded only when it is called, so that none pays for another's libraries. */
export function commandLine(finish: (status: number) => void): Command {
  const program = new Command('panel8055')
    .description(help('program'))
    .version(version)
    .exitOverride();

  program
    .command('simulate')
    .description(help('simulate'))
    .argument('<file>', help('simulate.file'))
    .argument('[more...]', help('simulate.more'))
    .option('--dialect <name>', help('dialect'))
    .option('--setup <file>', help('setup'))
    .option('--json', help('json'))
    .option('--moves', help('moves'))
    .option('--max-jumps <count>', help('maxJumps'), wholeNumber(Number.MAX_SAFE_INTEGER))
    .action(async (file: string, more: string[], options: Parameters<typeof simulate>[1]) => {
      finish(await (await import('./commands/simulate')).simulate([file, ...more], options));
    });

  program
    .command('check')
    .description(help('check'))
    .argument('<files...>', help('check.files'))
    .option('--dialect <name>', help('dialect'))
    .action(async (files: string[], options: Parameters<typeof check>[1]) => {
      finish(await (await import('./commands/check')).check(files, options));
    });

  program
    .command('send')
    .description(help('send'))
    .argument('<file>', help('send.file'))
    .requiredOption('--port <path>', help('port'))
    .option('--baud <rate>', help('baud'))
    .option('--format <format>', help('format'))
    .option('--flow <handshake>', help('flow'))
    .option('--eol <name>', help('eol'))
    .option('--eof <name>', help('eof'))
    .option('--idle-timeout <seconds>', help('idleTimeout'), seconds)
    .action(async (file: string, options: LineOptions) => {
      finish(await (await import('./commands/send')).send(file, options));
    });

  program
    .command('ports')
    .description(help('ports'))
    .action(async () => {
      finish(await (await import('./commands/ports')).ports());
    });

  program
    .command('serve')
    .description(help('serve'))
    .option('--listen <port>', help('listen'), wholeNumber(HIGHEST_TCP_PORT), 0)
    .option('--data <folder>', help('data'))
    .action(async (options: ServeOptions) => {
      finish(await (await import('./commands/serve')).serve(options));
    });

  return program;
}

function wholeNumber(most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(text('station:usage.wholeNumber', { most }));
  };
}

function seconds(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError(text('station:usage.seconds'));
}
