import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../screen/menu';
import { goUp, replace, whenDone } from '../../screen/navigation';
import { attempt, refuse } from '../../screen/report';
import { station } from '../../station/station';
import { machineNamed } from '../dnc/chosen-machine';
import { prepare } from '../dnc/prepare';
import { destinationMenu } from './choosing';

/** Says so when the simulated 8055's line is plugged into nothing. */
export function checkPluggedIn(): boolean {
  const isPluggedIn = Boolean(machineNamed(station().dnc, SIMULATED)?.port);
  if (!isPluggedIn) refuse(text('panel:copy.noPort'));
  return isPluggedIn;
}

/** After COPY, SERIAL LINE. */
export function fromLineMenu(): Menu {
  const destination = destinationMenu({
    label: text('panel:copy.intoPrompt'),
    hint: text('panel:hint.copyInto'),
    question: (program) => text('panel:copy.confirmReplace', { program }),
    store: (into) => whenDone(attempt({ type: 'receive', machine: SIMULATED, into }), goUp),
  });
  return {
    question: text('panel:copy.fromLine'),
    hint: text('panel:hint.copyFromLine'),
    // IN stands where it does in the menu above.
    softkeys: () => [null, null, null, softkey('in', () => replace(destination))],
  };
}

export async function sendOut(number: number): Promise<void> {
  if (!checkPluggedIn()) return;
  const plan = await prepare({ machine: SIMULATED, number, kind: 'send' });
  if (!plan) return;
  goUp();
  await attempt({ type: 'startTransfer', machine: SIMULATED, ticket: plan.ticket });
}
