import { type ReactNode, useEffect, useRef } from 'react';
import { text } from '#core/messages/catalogue';
import { useMonitor, watchLine } from './monitor-state';
import styles from './MonitorScreen.module.css';
import { openTerminal } from './terminal';
import { type OpenRow, spellTraffic } from './traffic';

export function TrafficView({ machine }: { readonly machine: string }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const format = useMonitor((monitor) => monitor.format);
  const since = useMonitor((monitor) => monitor.since);

  useEffect(() => {
    if (!host.current) return undefined;
    const display = openTerminal(host.current);
    let openRow: OpenRow | null = null;
    const stopWatching = watchLine(machine, since, (traffic) => {
      const spelled = spellTraffic(traffic, format, openRow);
      openRow = spelled.openRow;
      if (spelled.output) display.write(spelled.output);
    });
    return () => {
      stopWatching();
      display.close();
    };
  }, [machine, format, since]);

  return (
    <div
      ref={host}
      className={styles.terminal}
      aria-label={text('panel:title.monitor')}
      role="group"
      data-testid="traffic"
    />
  );
}
