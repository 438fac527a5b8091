import { lazy, type ReactNode, Suspense } from 'react';
import { text } from '#core/messages/catalogue';
import { useStation } from '../../../station/station';
import { machineNamed } from '../chosen-machine';
import { lineFormat } from '../wording';
import { useMonitor } from './monitor-state';
import styles from './MonitorScreen.module.css';

const MODEM_LINES = ['cts', 'dsr', 'dcd'] as const;

// xterm is large, and most days nobody opens the monitor.
const TrafficView = lazy(async () => ({ default: (await import('./TrafficView')).TrafficView }));

export function MonitorScreen({ machine }: { readonly machine: string }): ReactNode {
  const profile = useStation(({ dnc }) => machineNamed(dnc, machine));
  const isOpen = useMonitor((monitor) => monitor.isOpen);
  const modemLines = useMonitor((monitor) => monitor.modemLines);
  return (
    <>
      <header className={styles.bar}>
        <p>{profile && `${machine} · ${lineFormat(profile)}`}</p>
        <Lamp name={text('panel:monitor.open')} isOn={isOpen} />
        {MODEM_LINES.map((line) => (
          <Lamp key={line} name={text(`panel:monitor.${line}`)} isOn={modemLines?.[line]} />
        ))}
      </header>
      <div className={styles.well}>
        <Suspense>
          <TrafficView machine={machine} />
        </Suspense>
      </div>
      <footer className={styles.bar}>
        <b data-way="out">{text('panel:monitor.out')}</b>
        <b data-way="in">{text('panel:monitor.in')}</b>
        <p className={styles.remark}>{!isOpen && text('panel:monitor.closed')}</p>
      </footer>
    </>
  );
}

interface LampProps {
  readonly name: string;
  /** Undefined for a wire that cannot be read. */
  readonly isOn: boolean | undefined;
}

function Lamp({ name, isOn }: LampProps): ReactNode {
  const known = isOn ? 'on' : 'off';
  const state = isOn === undefined ? 'unknown' : known;
  return (
    <span
      className={styles.lamp}
      data-state={state}
      role="img"
      aria-label={text(`panel:monitor.lamp.${state}`, { name })}
    >
      {name}
    </span>
  );
}
