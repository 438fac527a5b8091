import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { type Menu, softkey } from '../../screen/menu';
import { goUp, replace, whenDone } from '../../screen/navigation';
import { typedProgramNumber } from '../../screen/program-picker';
import { attempt, refuse } from '../../screen/report';
import { station } from '../../station/station';
import { machineNamed } from '../dnc/chosen-machine';
import { prepare } from '../dnc/prepare';

/** Says so when the simulated 8055's line is plugged into nothing. */
export function checkPluggedIn(): boolean {
  const isPluggedIn = Boolean(machineNamed(station().dnc, SIMULATED)?.port);
  if (!isPluggedIn) refuse(text('panel:copy.noPort'));
  return isPluggedIn;
}

function receiveInto(into: number): Promise<void> {
  return whenDone(attempt({ type: 'receive', machine: SIMULATED, into }), goUp);
}

async function onDestination(line: string): Promise<void> {
  const number = typedProgramNumber(line);
  if (number === undefined) refuse(text('panel:picker.notANumber'));
  else if (station().directory.some((entry) => entry.number === number)) {
    replace({
      question: text('panel:copy.confirmReplace', { program: programName(number) }),
      hint: text('panel:hint.confirm'),
      keys: { enter: () => receiveInto(number) },
    });
  } else await receiveInto(number);
}

/** After COPY, SERIAL LINE. */
export function fromLineMenu(): Menu {
  const destination: Menu = {
    hint: text('panel:hint.copyInto'),
    prompt: { label: text('panel:copy.intoPrompt'), submit: onDestination },
  };
  return {
    question: text('panel:copy.fromLine'),
    hint: text('panel:hint.copyFromLine'),
    // IN stands where it does in the menu above.
    softkeys: () => [null, null, null, softkey('in', () => replace(destination))],
  };
}

async function sendOut(number: number): Promise<void> {
  if (!checkPluggedIn()) return;
  const plan = await prepare({ machine: SIMULATED, number, kind: 'send' });
  if (!plan) return;
  goUp();
  await attempt({ type: 'startTransfer', machine: SIMULATED, ticket: plan.ticket });
}

/** After COPY, a program, IN. */
export function toLineMenu(number: number): Menu {
  return {
    question: text('panel:copy.toLine', { program: programName(number) }),
    hint: text('panel:hint.copyToLine'),
    softkeys: () => [null, null, softkey('serialLine', () => sendOut(number))],
  };
}
