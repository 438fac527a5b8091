import type { ReactNode } from 'react';
import { text, textOf } from '#core/messages/catalogue';
import { pressCommand } from '../input/keys';
import { useConnection, useControl, useStation } from '../station/station';
import styles from './Alerts.module.css';
import { placeOf } from './report';

/** The boxes that lie over the main area, the gravest first. */
export function Alerts(): ReactNode {
  const connection = useConnection();
  const alarm = useControl((control) => control.alarm);
  const notices = useStation((state) => state.notices);

  if (connection === 'lost') {
    return (
      <div className={styles.veil}>
        <Box tone="error" heading={text('panel:alert.lost')}>
          <p>{text('panel:alert.lost.advice')}</p>
        </Box>
      </div>
    );
  }
  return (
    <div className={styles.alerts}>
      {alarm && (
        <Box
          tone="error"
          heading={text('panel:alert.error', { code: alarm.code })}
          detail={placeOf(alarm)}
          closable
        >
          <p>{textOf(alarm.message)}</p>
        </Box>
      )}
      {notices.length > 0 && (
        <Box tone="notice" heading={text('panel:alert.notice')} closable>
          {notices.map((notice, index) => (
            <p key={index}>{textOf(notice)}</p>
          ))}
        </Box>
      )}
    </div>
  );
}

interface BoxProps {
  readonly tone: 'error' | 'notice';
  readonly heading: string;
  readonly detail?: string;
  readonly closable?: boolean;
  readonly children: ReactNode;
}

function Box({ tone, heading, detail, closable, children }: BoxProps): ReactNode {
  return (
    <div className={styles.box} data-tone={tone} role="alert">
      <header>
        <strong>{heading}</strong>
        <span>{detail}</span>
        {closable && (
          <button type="button" onClick={() => pressCommand('escape')}>
            {text('panel:alert.close')}
          </button>
        )}
      </header>
      <div>{children}</div>
    </div>
  );
}
