import type { Reply } from '#core/control/protocol/station-protocol';
import type { Profile } from '#core/dnc/profile';
import { attempt } from '../../../screen/report';
import { station } from '../../../station/station';
import { machineNamed } from '../chosen-machine';

type Outcome = Pick<Reply<null>, 'ok'>;

let lastChange: Promise<Outcome> = Promise.resolve({ ok: true });

/** Changes wait their turn, so that quick presses of a key each build on the one before. */
export function changeMachine(
  name: string,
  change: (profile: Profile) => Profile,
): Promise<Outcome> {
  lastChange = lastChange.then<Outcome>(() => {
    const profile = machineNamed(station().dnc, name);
    if (!profile) return { ok: false };
    return attempt({ type: 'saveMachine', profile: change(profile), replaces: name });
  });
  return lastChange;
}
