import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { useStation } from '../station/station';
import styles from './TargetBanner.module.css';

/** Stands on every screen while the keys drive a real control. */
export function TargetBanner(): ReactNode {
  const target = useStation((state) => state.target);
  if (!target) return null;
  return (
    <div className={styles.banner} data-armed={target.isArmed} data-testid="target">
      <strong>{text('target:banner', { machine: target.machine })}</strong>
      <b>{text(target.isArmed ? 'target:banner.armed' : 'target:banner.safe')}</b>
      <span>{text('target:banner.stop')}</span>
    </div>
  );
}
