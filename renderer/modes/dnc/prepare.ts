import type { DncRequest, TransferPlan } from '#core/control/protocol/dnc-protocol';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { askSlowly } from './slow-request';

export type Order = Omit<Extract<DncRequest, { type: 'prepareTransfer' }>, 'type'>;
export type Restart = NonNullable<Order['restart']>;

/** Has a program checked for sending, in the current menu's place. */
export function prepare(order: Order): Promise<TransferPlan | undefined> {
  const program = programName(order.number);
  return askSlowly(
    { type: 'prepareTransfer', ...order },
    {
      waiting: text('panel:plan.checking', { program }),
      refused: text('panel:plan.refused', { program }),
    },
  );
}
