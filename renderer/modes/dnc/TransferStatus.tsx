import type { ReactNode } from 'react';
import { text, textOf } from '#core/messages/catalogue';
import { duration, programName } from '../../screen/format';
import { useStation } from '../../station/station';
import styles from './TransferStatus.module.css';

/** The transfer under way, or how the last one ended. */
export function TransferStatus(): ReactNode {
  const transfer = useStation((state) => state.transfer);
  if (!transfer) return <p className={styles.advice}>{text('panel:dnc.advice')}</p>;

  const { state, program, sentBytes, totalBytes, secondsLeft, currentBlock, failure } = transfer;
  const outcome = text(`panel:transfer.${state}`, {
    program: programName(program),
    left: duration(Math.ceil(secondsLeft)),
  });
  return (
    <div className={styles.status} data-state={state} data-testid="transfer">
      <header>
        <strong>{outcome}</strong>
        <span>{text('panel:transfer.bytes', { sent: sentBytes, total: totalBytes })}</span>
      </header>
      <progress aria-label={outcome} value={sentBytes} max={totalBytes} />
      {failure ? <p>{textOf(failure)}</p> : <code>{currentBlock}</code>}
    </div>
  );
}
