import { isMove } from '#core/path/actions';
import { libraryOf } from '#core/program/library';
import { Bounds } from '#core/simulation/bounds';
import { coldStart, simulate as run } from '#core/simulation/simulate';
import { asProgram, readUserFile } from '#electron/station/files';
import { dialectNamed } from '../simulation/dialect-option';
import { unrestrictedMachine } from '../simulation/machine';
import { MoveList } from '../simulation/move-list';
import { printJson, printText } from '../simulation/report';
import { UsageError } from '../usage-error';

export interface SimulateOptions {
  readonly dialect?: string;
  readonly setup?: string;
  readonly json?: boolean;
  readonly moves?: boolean;
  readonly maxJumps?: number;
}

/** Runs the first file, with the others in memory beside it. */
export async function simulate(files: string[], options: SimulateOptions): Promise<number> {
  const dialect = dialectNamed(options.dialect);
  // Loading the validator takes as long as running 100,000 blocks, so it waits until needed.
  const machine =
    options.setup === undefined
      ? unrestrictedMachine()
      : (await import('../simulation/setup')).readSetup(options.setup);
  const programs = files.map((file) => asProgram(file, readUserFile(file)));
  const [program] = programs;
  if (!program) throw new UsageError('cli:no-file');

  const start = coldStart(machine);
  const bounds = new Bounds(start.position);
  const moves = options.moves ? new MoveList(machine.parameters) : undefined;
  const outcome = run(
    { dialect, program, start, programs: libraryOf(programs), maxJumps: options.maxJumps },
    (step) => {
      if (isMove(step)) bounds.add(step);
      moves?.add(step);
    },
  );

  await (options.json ? printJson : printText)({
    ...outcome,
    dialect: dialect.name,
    bounds,
    moves,
  });
  return outcome.diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}
