import type { Request } from '#core/control/protocol/station-protocol';
import { numberIn } from '#core/dialects/fagor/tables/quantity';
import { text } from '#core/messages/catalogue';
import type { Action, Menu } from '../../screen/menu';
import { goUp, whenDone } from '../../screen/navigation';
import { attempt, refuse } from '../../screen/report';

export function numberMenu(label: string, onNumber: (value: number) => ReturnType<Action>): Menu {
  async function submit(line: string): Promise<void> {
    const value = numberIn(line);
    if (value === undefined) refuse(text('panel:jog.notANumber'));
    else await onNumber(value);
  }
  return { hint: text('panel:hint.enter'), prompt: { label, submit } };
}

/** Asks for a number, and closes once the station has taken it. */
export function valueMenu(label: string, requestFor: (value: number) => Request): Menu {
  return numberMenu(label, (value) => whenDone(attempt(requestFor(value)), goUp));
}
