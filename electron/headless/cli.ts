#!/usr/bin/env node
import { CommanderError } from 'commander';
import { textOf } from '#core/messages/catalogue';
import { BlockRefusal } from '#core/program/block-refusal';
import { formatDiagnostic } from '#core/program/diagnostic';
import { reasonFor } from '#electron/station/replies';
import { errorCode } from '#electron/station/files';
import { commandLine } from './command-line';
import { wordedFromCatalogue } from './commander-texts';
import { terminalLanguage } from './terminal-language';
import { UsageError } from './usage-error';

const FAILED = 1;
const WRONG_USAGE = 2;

function report(error: unknown): number {
  // Commander has already said what is wrong, or shown the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  console.error(
    error instanceof BlockRefusal ? formatDiagnostic(error.diagnostic) : textOf(reasonFor(error)),
  );
  return error instanceof UsageError ? WRONG_USAGE : FAILED;
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') process.exitCode = report(error);
});

const language = terminalLanguage(process.env);
if (language !== 'en') (await import('#core/messages/set-language')).setLanguage(language);

try {
  await wordedFromCatalogue(commandLine((status) => (process.exitCode ??= status))).parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
