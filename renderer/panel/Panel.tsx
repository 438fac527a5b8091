import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { pressSoftkey } from '../input/keys';
import { SHORTCUTS } from '../input/shortcuts';
import { Screen } from '../screen/Screen';
import { useStation } from '../station/station';
import { CycleKeys } from './CycleKeys';
import { EmergencyStop } from './EmergencyStop';
import { Handwheel } from './Handwheel';
import { JogKeys } from './JogKeys';
import { Key } from './Key';
import { Keyboard } from './Keyboard';
import styles from './Panel.module.css';
import { Selector } from './Selector';
import { SpindleKeys } from './SpindleKeys';

/** The control's front: the monitor with its keyboard, and the operator panel below. */
export function Panel(): ReactNode {
  const isReal = useStation(({ target }) => target !== null);
  return (
    <div
      className={styles.panel}
      data-real={isReal}
      onContextMenu={(event) => event.preventDefault()}
    >
      <div className={styles.monitor}>
        <h1 className={styles.nameplate}>
          {text('panel:product')}
          <small>{text(isReal ? 'target:badge.real' : 'target:badge.simulated')}</small>
        </h1>
        <Screen />
        <div className={styles.functionKeys}>
          {SHORTCUTS.softkeys.map(({ chord }, position) => (
            <Key key={chord} name={chord} onPress={() => pressSoftkey(position)} />
          ))}
        </div>
        <Keyboard />
      </div>
      <section className={styles.operator} aria-label={text('panel:region.operator')}>
        <EmergencyStop />
        <Handwheel />
        <JogKeys />
        <Selector />
        <SpindleKeys />
        <CycleKeys />
      </section>
    </div>
  );
}
