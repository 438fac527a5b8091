import type { AnswerTo, Request } from '#core/control/protocol/station-protocol';
import { text } from '#core/messages/catalogue';
import { currentMenu, goUp, replace } from '../../screen/navigation';
import { ask } from '../../station/station';
import { NotePage } from './Notes';
import { RefusalScreen } from './RefusalScreen';
import { SCROLL_KEYS } from './scrolling';

interface Headlines {
  readonly waiting: string;
  readonly refused: string;
}

/**
 * Asks for work on a whole program, which may take seconds. The wait, and then any refusal, take the
 * current menu's place. There is no answer if the operator has left meanwhile.
 */
export async function askSlowly<R extends Request>(
  request: R,
  { waiting, refused }: Headlines,
): Promise<AnswerTo<R['type']> | undefined> {
  const { title } = currentMenu();
  replace({ title, view: <NotePage headline={waiting} />, hint: text('panel:hint.waiting') });
  const wait = currentMenu();
  const reply = await ask(request);
  if (currentMenu() !== wait) return undefined;
  if (reply.ok) return reply.answer;

  replace({
    title,
    view: <RefusalScreen headline={refused} reason={reply.reason} diagnostic={reply.diagnostic} />,
    hint: text('panel:hint.read'),
    keys: { ...SCROLL_KEYS, enter: goUp },
  });
  return undefined;
}
