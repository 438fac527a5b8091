import { createInterface } from 'node:readline/promises';
import { makeTape, type TapeOrder, type TapeReport } from '#core/dnc/tape/make-tape';
import { text, textOf } from '#core/messages/catalogue';
import { programFile } from '#electron/station/dnc/tape/program-file';
import { Spool } from '#electron/station/dnc/tape/spool';
import { SpooledTape } from '#electron/station/dnc/tape/spooled-tape';
import { type LineOptions, profileFrom } from '../line-options';
import { memoryOf, shopOf, type SimulationOptions } from '../simulation/simulation';
import { sendOnTerminal } from '../transfer';
import { UsageError } from '../usage-error';

export interface SendOptions extends LineOptions, Pick<SimulationOptions, 'setup' | 'backup'> {
  readonly stripComments?: boolean;
  readonly stripSpaces?: boolean;
  readonly labels?: TapeOrder['profile']['labels'];
  readonly fromLine?: number;
  readonly pass?: number;
  readonly yes?: boolean;
}

/** Sends the first file. The others are programs that a drip feed may call. */
export async function send(
  kind: TapeOrder['kind'],
  [file = '', ...more]: string[],
  options: SendOptions,
): Promise<number> {
  const { fromLine: line, pass = 1 } = options;
  if (line === undefined && options.pass !== undefined)
    throw new UsageError('cli:pass-without-line');
  const saved = profileFrom(options);
  const profile = {
    ...saved,
    stripsComments: options.stripComments ?? saved.stripsComments,
    stripsSpaces: options.stripSpaces ?? saved.stripsSpaces,
    labels: options.labels ?? saved.labels,
  };
  const restart = line === undefined ? undefined : { line, pass };
  const shop = await shopOf(options);
  const order = { kind, profile, restart, start: shop.start };
  const programs = memoryOf(
    shop,
    more.map((other) => programFile(other).whole()),
  );

  const spool = new Spool();
  try {
    const report = spool.fill((store) => makeTape(order, programFile(file), programs, store));
    describe(report);
    if (restart && !options.yes && !(await isConfirmed())) return 1;
    return await sendOnTerminal(file, new SpooledTape(spool, report), profile);
  } finally {
    spool.discard();
  }
}

function describe({ warnings, assumptions, preamble }: TapeReport): void {
  for (const message of [...warnings, ...assumptions]) console.error(textOf(message));
  if (preamble.length > 0) console.error([text('cli:preamble'), ...preamble].join('\n  '));
}

/** With nobody to ask, the answer is no. */
async function isConfirmed(): Promise<boolean> {
  if (!process.stdin.isTTY) {
    console.error(text('cli:restart-needs-yes'));
    return false;
  }
  const terminal = createInterface(process.stdin, process.stderr);
  const answer = await terminal.question(text('cli:confirm')).catch(() => '');
  terminal.close();
  const isYes = /^y(es)?$/i.test(answer.trim());
  if (!isYes) console.error(text('cli:declined'));
  return isYes;
}
