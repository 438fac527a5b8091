import type { ReactNode } from 'react';
import { isUnderWay, type Transfer } from '#core/control/protocol/dnc-protocol';
import { text } from '#core/messages/catalogue';
import styles from './Progress.module.css';

/** Undefined while bytes cross and nobody knows how many will. */
function shareOf(transfer: Transfer): number | undefined {
  const { state, bytes, totalBytes } = transfer;
  if (state === 'done') return 1;
  if (totalBytes) return bytes / totalBytes;
  return isUnderWay(transfer) && bytes > 0 ? undefined : 0;
}

export function Progress({ transfer }: { readonly transfer: Transfer }): ReactNode {
  return (
    <progress
      className={styles.bar}
      data-state={transfer.state}
      aria-label={text('panel:transfer.progress', { machine: transfer.machine })}
      value={shareOf(transfer)}
    />
  );
}
