import { libraryOf } from '#core/program/library';
import { coldStart, type RunStart, type Simulation } from '#core/simulation/simulate';
import { asProgram, readUserFile } from '#electron/station/files';
import { UsageError } from '../usage-error';
import { dialectNamed } from './dialect-option';
import { unrestrictedMachine } from './machine';

export interface SimulationOptions {
  readonly dialect?: string;
  readonly setup?: string;
  readonly maxJumps?: number;
}

export async function startFrom({ setup }: SimulationOptions): Promise<RunStart> {
  // Loading the validator takes as long as running 100,000 blocks, so it waits until needed.
  return coldStart(
    setup === undefined ? unrestrictedMachine() : (await import('./setup')).readSetup(setup),
  );
}

/** A run of the first file, with the others in memory beside it. */
export async function simulationOf(
  files: readonly string[],
  options: SimulationOptions,
): Promise<Simulation> {
  const dialect = dialectNamed(options.dialect);
  const start = await startFrom(options);
  const programs = files.map((file) => asProgram(file, readUserFile(file)));
  const [program] = programs;
  if (!program) throw new UsageError('cli:no-file');
  return { dialect, program, start, programs: libraryOf(programs), maxJumps: options.maxJumps };
}
