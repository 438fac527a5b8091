import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { Fitted } from '../display/Fitted';
import { pressCommand } from '../input/keys';
import { useControl } from '../station/station';
import { Icon } from './Icon';
import { Key } from './Key';
import styles from './OperatorKeys.module.css';

export function CycleKeys(): ReactNode {
  const state = useControl((control) => control.state);
  const start = text('panel:key.cycleStart');
  const stop = text('panel:key.cycleStop');
  return (
    <div className={styles.cycle}>
      <Key
        name={start}
        tone="green"
        lamp={state === 'running'}
        onPress={() => pressCommand('cycleStart')}
      >
        <Icon name="start" />
        <Fitted as="small">{start}</Fitted>
      </Key>
      <Key
        name={stop}
        tone="red"
        lamp={state === 'held'}
        urgent
        onPress={() => pressCommand('cycleStop')}
      >
        <Icon name="stop" />
        <Fitted as="small">{stop}</Fitted>
      </Key>
    </div>
  );
}
