import { Refusal } from '#core/messages/refusal';
import type { Office } from './office';

/** Refuses a change to a program that lacks the attribute M, or that a run is using. */
export function requireModifiable({ state, control }: Office, number: number): void {
  const entry = state.directory.find((candidate) => candidate.number === number);
  if (entry && !entry.attributes.includes('M'))
    throw new Refusal('station:program.notModifiable', { number });
  if (control.isUsing(number)) throw new Refusal('station:program.inUse', { number });
}
