import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { isRunningProgram } from '../../screen/status';
import { Overview } from '../../screen/widgets/Overview';
import { useControl, useStation } from '../../station/station';
import styles from './Welcome.module.css';

export function Welcome(): ReactNode {
  const selected = useStation(({ directory, control }) =>
    directory.find(({ number }) => number === control.selectedProgram),
  );
  const underWay = useControl(isRunningProgram);
  return (
    <>
      <div className={styles.welcome}>
        {selected ? (
          <p>
            <span>
              {programName(selected.number)} {selected.comment}
            </span>
            {text(underWay ? 'panel:welcome.underWay' : 'panel:welcome.ready')}
          </p>
        ) : (
          <p>{text('panel:welcome.noProgram')}</p>
        )}
      </div>
      <Overview />
    </>
  );
}
