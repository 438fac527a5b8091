import type { ReactNode } from 'react';
import type { ControlRequest } from '#core/control/protocol/control-requests';
import { text } from '#core/messages/catalogue';
import { Fitted } from '../display/Fitted';
import { perform } from '../input/keys';
import { send } from '../screen/report';
import { useControl } from '../station/station';
import { Icon } from './Icon';
import { Key, type KeyCapProps } from './Key';
import styles from './OperatorKeys.module.css';

type SpindleKeyName = Extract<ControlRequest, { type: 'spindleKey' }>['key'];

export function SpindleKeys(): ReactNode {
  const direction = useControl(({ spindle }) => spindle.direction);
  const turning = (way: 'clockwise' | 'anticlockwise'): ReactNode => (
    <SpindleKey does={way} tone="grey" lamp={direction === way}>
      <Icon name={way} />
    </SpindleKey>
  );
  return (
    <div className={styles.spindle}>
      <span className={styles.heading}>{text('panel:print.spindle')}</span>
      <SpindleKey does="faster">+</SpindleKey>
      {turning('clockwise')}
      <Fitted as="span" className={styles.print}>
        {text('panel:print.speed')}
      </Fitted>
      <SpindleKey does="stop" tone="dark">
        {text('panel:print.stop')}
      </SpindleKey>
      <SpindleKey does="slower">−</SpindleKey>
      {turning('anticlockwise')}
    </div>
  );
}

function SpindleKey(
  props: Omit<KeyCapProps, 'name'> & { readonly does: SpindleKeyName },
): ReactNode {
  const { does, ...cap } = props;
  return (
    <Key
      name={text(`panel:key.spindle.${does}`)}
      onPress={() => perform(() => send({ type: 'spindleKey', key: does }))}
      {...cap}
    />
  );
}
