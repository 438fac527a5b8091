import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { useExtras } from '../display/extras';
import { useLayout } from '../display/layout';
import { Tools } from '../display/Tools';
import { pressSoftkey } from '../input/keys';
import { SHORTCUTS } from '../input/shortcuts';
import { MachinePane } from '../pane/MachinePane';
import { Screen } from '../screen/Screen';
import { useStation } from '../station/station';
import { CycleKeys } from './CycleKeys';
import { EmergencyStop } from './EmergencyStop';
import { Handwheel } from './Handwheel';
import { JogKeys } from './JogKeys';
import { Key } from './Key';
import { Keyboard } from './Keyboard';
import { Keypad } from './Keypad';
import styles from './Panel.module.css';
import { Selector } from './Selector';
import { SpindleKeys } from './SpindleKeys';

/** The control's front: the monitor with its keyboard, and the operator panel below. */
export function Panel(): ReactNode {
  const isReal = useStation(({ target }) => target !== null);
  const { isCompact, hasRoomForPane } = useLayout();
  const extras = useExtras();
  return (
    <div
      className={styles.panel}
      data-real={isReal}
      onContextMenu={(event) => event.preventDefault()}
    >
      <div className={styles.monitor}>
        <div className={styles.head}>
          <h1 className={styles.nameplate}>
            {text('panel:product')}
            <small>{text(isReal ? 'target:badge.real' : 'target:badge.simulated')}</small>
          </h1>
          <Tools />
        </div>
        <Screen overlay={!hasRoomForPane && extras.machine && <MachinePane overScreen />} />
        {!isCompact && <FunctionKeys />}
        {isCompact && !extras.keyboard ? <Keypad /> : <Keyboard />}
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

function FunctionKeys(): ReactNode {
  return (
    <div
      className={styles.functionKeys}
      role="group"
      aria-label={text('panel:region.functionKeys')}
    >
      {SHORTCUTS.softkeys.map(({ chord }, position) => (
        <Key key={chord} name={chord} onPress={() => pressSoftkey(position)} />
      ))}
    </div>
  );
}
