import { type ReactNode, useEffect, useState } from 'react';
import { Fitted } from '../display/Fitted';
import { useControl, useStation } from '../station/station';
import { programName, timeOfDay } from './format';
import { useNavigation } from './navigation';
import { runStateName, runStateOf, situationOf } from './status';
import styles from './TopBar.module.css';

const NO_PROGRAM = 'P......';
const NO_LABEL = 'N.....';

export function TopBar(): ReactNode {
  const title = useNavigation(({ menu }) => menu.title);
  const program = useControl(({ block, selectedProgram }) => block?.program ?? selectedProgram);
  const label = useControl(({ block }) => block?.label ?? null);
  const runState = useControl(runStateOf);
  const stateName = useStation(runStateName);
  return (
    <header className={styles.bar}>
      <Fitted as="h2">{title}</Fitted>
      <span data-testid="program">{program === null ? NO_PROGRAM : programName(program)}</span>
      <span className={styles.label}>{label === null ? NO_LABEL : `N${label}`}</span>
      <Fitted as="output" className={styles.state} data-state={runState} data-testid="run-state">
        {stateName}
      </Fitted>
      <Clock />
    </header>
  );
}

function Clock(): ReactNode {
  const [now, setNow] = useState(() => new Date());
  useEffect(() => {
    const nextSecond = setTimeout(() => setNow(new Date()), 1000 - now.getMilliseconds());
    return () => clearTimeout(nextSecond);
  }, [now]);
  return <time>{timeOfDay(now)}</time>;
}

/** The program's own message on the left, and the machine's on the right. */
export function MessageLine(): ReactNode {
  const message = useControl((control) => control.message);
  const situation = useStation(situationOf);
  return (
    <div className={styles.messages}>
      <span>{message}</span>
      <output data-testid="situation">{situation}</output>
    </div>
  );
}
