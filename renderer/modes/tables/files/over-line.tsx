import { isUnderWay } from '#core/control/protocol/dnc-protocol';
import type { TableFile } from '#core/dialects/fagor/tables/files/names';
import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { softkey } from '../../../screen/menu';
import { goUp, replace, whenDone } from '../../../screen/navigation';
import { attempt, send } from '../../../screen/report';
import { station } from '../../../station/station';
import { transferOf } from '../../dnc/chosen-machine';
import { SCROLL_KEYS } from '../../dnc/scrolling';
import { TableTransfer } from './TableTransfer';

/** Starts a transfer, and follows it in the current menu's place. */
export function transferTable(
  type: 'sendTable' | 'receiveTable',
  table: TableFile,
  machine: string,
): Promise<void> {
  const abort = (): void => send({ type: 'abortTransfer', machine });
  const isGoing = (): boolean => {
    const transfer = transferOf(station().dnc, machine);
    return transfer?.table === table && isUnderWay(transfer);
  };
  // A reception left waiting would change the table some time later, with nobody looking.
  function leave(): void {
    if (isGoing() && type === 'receiveTable') abort();
    goUp();
  }

  const far = machine === SIMULATED ? 'ownLine' : 'machine';
  const headline = text(`tables:line.${type}.${far}`, { table, machine });
  return whenDone(attempt({ type, table, machine }), () => {
    replace({
      view: <TableTransfer machine={machine} headline={headline} />,
      hint: text('tables:hint.transfer'),
      keys: { ...SCROLL_KEYS, escape: leave },
      softkeys: () => (isGoing() ? [softkey('abort', abort)] : []),
    });
  });
}
