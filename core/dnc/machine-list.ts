import { z } from 'zod';
import { text } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { PRACTICE_PORT, presetFor, type Profile, profileSchema, SIMULATED } from './profile';

const MOST_MACHINES = 100;

export const FIRST_MACHINES: readonly Profile[] = [
  presetFor('fagor8055', SIMULATED),
  { ...presetFor('fagor8055', PRACTICE_PORT), port: PRACTICE_PORT },
];

export const machineListSchema = z
  .array(profileSchema)
  .refine(beginsWithSimulated, { error: () => text('dnc:machine.simulatedFixed') })
  .refine(hasUniqueNames, { error: () => text('dnc:machine.sameNames') });

export function isSameName(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}

/** The list with a machine added, or put in the place of the one that `replaces` names. */
export function withMachine(
  machines: readonly Profile[],
  profile: Profile,
  replaces: string | undefined,
): Profile[] {
  const changed =
    replaces === undefined
      ? [...machines, profile]
      : machines.map((other) => (isSameName(other.name, replaces) ? profile : other));
  if (!beginsWithSimulated(changed)) throw new Refusal('dnc:machine.simulatedFixed');
  if (!hasUniqueNames(changed))
    throw new Refusal('dnc:machine.nameTaken', { machine: profile.name });
  if (changed.length > MOST_MACHINES) {
    throw new Refusal('dnc:machine.tooMany', { most: MOST_MACHINES });
  }
  return changed;
}

export function withoutMachine(machines: readonly Profile[], name: string): Profile[] {
  if (isSameName(name, SIMULATED)) throw new Refusal('dnc:machine.simulatedFixed');
  return machines.filter((other) => !isSameName(other.name, name));
}

function beginsWithSimulated([first]: readonly Profile[]): boolean {
  return first?.name === SIMULATED && first.kind === 'fagor8055';
}

function hasUniqueNames(machines: readonly Profile[]): boolean {
  return new Set(machines.map(({ name }) => name.toUpperCase())).size === machines.length;
}
