import type { TransferPlan } from '#core/control/protocol/dnc-protocol';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../screen/menu';
import { goUp, whenDone } from '../../screen/navigation';
import { announce, attempt } from '../../screen/report';
import { PlanScreen, type SendingKind } from './PlanScreen';
import type { Restart } from './prepare';
import { isScrolledToEnd, SCROLL_KEYS } from './scrolling';

/** Shows a plan, starts it on ENTER or CYCLE START, and then goes up a level. */
export function planMenu(
  machine: string,
  number: number,
  plan: TransferPlan,
  kind: SendingKind,
  restart?: Restart,
): Menu {
  async function start(): Promise<void> {
    // A preamble moves the machine, so none of it may be confirmed unseen.
    if (plan.preamble.length > 0 && !isScrolledToEnd()) {
      await SCROLL_KEYS?.pageDown?.();
      announce(text('panel:plan.readOn'));
      return;
    }
    await whenDone(attempt({ type: 'startTransfer', machine, ticket: plan.ticket }), goUp);
  }

  return {
    view: (
      <PlanScreen machine={machine} number={number} plan={plan} kind={kind} restart={restart} />
    ),
    hint: text('panel:hint.plan'),
    cycleStart: start,
    keys: { ...SCROLL_KEYS, enter: start },
    softkeys: () => [softkey('start', start), softkey('cancel', goUp)],
  };
}
