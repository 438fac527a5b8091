import { libraryOf, type ProgramLibrary } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import { coldStart, type RunStart, type Simulation } from '#core/simulation/simulate';
import { asProgram, readUserFile } from '#electron/station/files';
import { UsageError } from '../usage-error';
import { dialectNamed } from './dialect-option';
import { unrestrictedMachine } from './machine';

export interface SimulationOptions {
  readonly dialect?: string;
  readonly setup?: string;
  readonly backup?: string;
  readonly maxJumps?: number;
}

/** A machine as it stands, and the programs in its memory. */
export interface Shop {
  readonly start: RunStart;
  readonly programs: readonly ProgramText[];
}

export async function shopOf({ setup, backup }: SimulationOptions): Promise<Shop> {
  if (backup !== undefined) return (await import('./backup')).shopFrom(backup);
  // Loading the validator takes as long as running 100,000 blocks, so it waits until needed.
  const machine =
    setup === undefined ? unrestrictedMachine() : (await import('./setup')).readSetup(setup);
  return { start: coldStart(machine), programs: [] };
}

/** A file that is named on the command line takes the place of the shop's program of that number. */
export function memoryOf(shop: Shop, named: readonly ProgramText[]): ProgramLibrary {
  return libraryOf([...shop.programs, ...named]);
}

/** A run of the first file, with the others in memory beside it. */
export async function simulationOf(
  files: readonly string[],
  options: SimulationOptions,
): Promise<Simulation> {
  const dialect = dialectNamed(options.dialect);
  const shop = await shopOf(options);
  const programs = files.map((file) => asProgram(file, readUserFile(file)));
  const [program] = programs;
  if (!program) throw new UsageError('cli:no-file');
  return {
    dialect,
    program,
    start: shop.start,
    programs: memoryOf(shop, programs),
    maxJumps: options.maxJumps,
  };
}
