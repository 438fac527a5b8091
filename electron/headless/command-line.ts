import { Command, InvalidArgumentError, Option } from 'commander';
import { type KeyIn, text } from '#core/messages/catalogue';
import { version } from '../../package.json';
import type { check } from './commands/check';
import type { SendOptions } from './commands/send';
import type { ServeOptions } from './commands/serve';
import type { simulate } from './commands/simulate';
import type { LineOptions } from './line-options';
import type { SimulationOptions } from './simulation/simulation';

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
    .addOption(backupOption())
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
    .command('translate')
    .description(help('translate'))
    .argument('<file>', help('translate.file'))
    .argument('[more...]', help('simulate.more'))
    .option('--dialect <name>', help('dialect'))
    .option('--setup <file>', help('setup'))
    .addOption(backupOption())
    .option('--max-jumps <count>', help('maxJumps'), wholeNumber(Number.MAX_SAFE_INTEGER))
    .action(async (file: string, more: string[], options: SimulationOptions) => {
      finish(await (await import('./commands/translate')).translate([file, ...more], options));
    });

  sendingCommand(program, 'send').action(async (file: string, options: SendOptions) => {
    finish(await (await import('./commands/send')).send('send', [file], options));
  });

  sendingCommand(program, 'drip')
    .argument('[more...]', help('simulate.more'))
    .option('--setup <file>', help('setup'))
    .addOption(backupOption())
    .option('--from-line <line>', help('fromLine'), wholeNumber(Number.MAX_SAFE_INTEGER, 1))
    .option('--pass <count>', help('pass'), wholeNumber(Number.MAX_SAFE_INTEGER, 1))
    .option('--yes', help('yes'))
    .action(async (file: string, more: string[], options: SendOptions) => {
      finish(await (await import('./commands/send')).send('drip', [file, ...more], options));
    });

  lineCommand(program, 'receive').action(async (file: string, options: LineOptions) => {
    finish(await (await import('./commands/receive')).receive(file, options));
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

function backupOption(): Option {
  return new Option('--backup <folder>', text('cli:help.backup')).conflicts('setup');
}

function lineCommand(program: Command, name: 'send' | 'drip' | 'receive'): Command {
  return program
    .command(name)
    .description(help(name))
    .argument('<file>', help(`${name}.file`))
    .option('--port <path>', help('port'))
    .option('--machine <name>', help('machine'))
    .option('--data <folder>', help('data'))
    .option('--baud <rate>', help('baud'))
    .option('--format <format>', help('format'))
    .option('--flow <handshake>', help('flow'))
    .option('--eol <name>', help('eol'))
    .option('--eof <name>', help('eof'))
    .option('--idle-timeout <seconds>', help('idleTimeout'), seconds);
}

function sendingCommand(program: Command, name: 'send' | 'drip'): Command {
  return lineCommand(program, name)
    .option('--strip-comments', help('stripComments'))
    .option('--strip-spaces', help('stripSpaces'))
    .addOption(
      new Option('--labels <how>', help('labels')).choices(['kept', 'needed', 'renumbered']),
    );
}

function wholeNumber(most: number, least = 0): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most)
      return Number(value);
    throw new InvalidArgumentError(text('station:usage.wholeNumber', { least, most }));
  };
}

function seconds(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError(text('station:usage.seconds'));
}
