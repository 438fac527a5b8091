import { isUnderWay } from '#core/control/protocol/dnc-protocol';
import { text } from '#core/messages/catalogue';
import { refuse } from '../../screen/report';
import { station } from '../../station/station';

/** The page takes about a tenth of a second over so many. */
const MOST_CHARACTERS_WHILE_RUNNING = 500_000;

/**
 * CodeMirror takes a change in one piece, and the page hears no key meanwhile. So a big one is
 * refused for as long as there is anything that a stop key may have to stop.
 */
export function mayWorkOn(characters: number): boolean {
  if (characters <= MOST_CHARACTERS_WHILE_RUNNING) return true;
  const { control, dnc } = station();
  const isAtWork = control.job !== null || dnc.transfers.some(isUnderWay);
  if (isAtWork) refuse(text('edit:report.tooBigNow'));
  return !isAtWork;
}
