import { FIRST_PREFERENCES, type Preferences } from '#core/control/protocol/preferences';
import { send } from '../screen/report';
import { connection, station } from '../station/station';

/** Also before the station has answered, when the page has only that to say. */
export function preferences(): Preferences {
  const hasState = connection() === 'connected' || connection() === 'lost';
  return hasState ? station().preferences : FIRST_PREFERENCES;
}

export function prefer(change: Partial<Preferences>): void {
  send({ type: 'setPreferences', ...change });
}
