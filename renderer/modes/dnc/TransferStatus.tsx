import type { ReactNode } from 'react';
import { isUnderWay, type Transfer } from '#core/control/protocol/dnc-protocol';
import { text, textOf } from '#core/messages/catalogue';
import { duration } from '../../screen/format';
import { useStation } from '../../station/station';
import { Progress } from './Progress';
import styles from './TransferStatus.module.css';
import { jobOf, whereabouts } from './wording';

interface Props {
  readonly transfer: Transfer;
}

/** A transfer under way, or how it ended. */
export function TransferStatus({ transfer }: Props): ReactNode {
  const { kind, state, bytes, totalBytes, failure, diagnosis } = transfer;
  const isEnded = !isUnderWay(transfer);
  return (
    <div className={styles.status} data-state={state} data-testid="transfer">
      <header>
        <strong>
          {text('panel:transfer.headline', {
            job: jobOf(transfer),
            state: text(`panel:transfer.state.${state}`),
          })}
        </strong>
        <span>
          {totalBytes === null
            ? text('panel:transfer.bytes', { bytes })
            : text('panel:transfer.bytesOf', { bytes, totalBytes })}
        </span>
      </header>
      <Progress transfer={transfer} />
      {state !== 'done' && state !== 'waiting' && <CurrentBlock transfer={transfer} />}
      {kind === 'receive' && state === 'waiting' && <p>{text('panel:transfer.awaited')}</p>}
      {kind === 'receive' && isEnded && bytes > 0 && <LastReception transfer={transfer} />}
      {failure && <p>{textOf(failure)}</p>}
      {diagnosis && <p className={styles.diagnosis}>{textOf(diagnosis)}</p>}
    </div>
  );
}

function CurrentBlock({ transfer }: Props): ReactNode {
  const { currentBlock, line, secondsLeft } = transfer;
  const figures = [
    line > 0 && text('panel:transfer.line', { line }),
    isUnderWay(transfer) &&
      secondsLeft !== null &&
      text('panel:transfer.left', { left: duration(Math.ceil(secondsLeft)) }),
  ];
  return (
    <footer>
      <code>{currentBlock}</code>
      <span>{figures.filter(Boolean).join(' · ')}</span>
    </footer>
  );
}

function LastReception({ transfer }: Props): ReactNode {
  const entry = useStation(({ dnc }) =>
    dnc.log.find(({ machine }) => machine === transfer.machine),
  );
  return entry?.reception && <p>{whereabouts(entry.reception)}</p>;
}
