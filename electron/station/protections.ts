import { Refusal } from '#core/messages/refusal';
import type { Office } from './office';
import type { ProgramFolder } from './storage/program-folder';

type Obstacle = 'inUse' | 'notModifiable' | 'builders';

/** Refuses a change to a program that lacks the attribute M, or that a run is using. */
export function requireModifiable({ data }: Pick<Office, 'data'>, number: number): void {
  refuseFor(obstacleToModifying(data.programs, number), number);
}

/** Refuses to delete, rename or overwrite such a program, or one that is the builder's. */
export function requireReplaceable(programs: ProgramFolder, number: number): void {
  refuseFor(obstacleToReplacing(programs, number), number);
}

export function requireUnused(programs: ProgramFolder, number: number): void {
  if (programs.isInUse(number)) refuseFor('inUse', number);
}

export function obstacleToReplacing(programs: ProgramFolder, number: number): Obstacle | undefined {
  const isBuilders = programs.entry(number)?.attributes.includes('O');
  return obstacleToModifying(programs, number) ?? (isBuilders ? 'builders' : undefined);
}

/** Asks the file itself, since the published directory may be a moment behind. */
function obstacleToModifying(programs: ProgramFolder, number: number): Obstacle | undefined {
  const entry = programs.entry(number);
  if (!entry) return undefined;
  if (!entry.attributes.includes('M')) return 'notModifiable';
  return programs.isInUse(number) ? 'inUse' : undefined;
}

function refuseFor(obstacle: Obstacle | undefined, number: number): void {
  if (obstacle) throw new Refusal(`station:program.${obstacle}`, { number });
}
