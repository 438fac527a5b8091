import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { send } from '../screen/report';
import { useControl } from '../station/station';
import styles from './EmergencyStop.module.css';
import { onDown } from './Key';

export function EmergencyStop(): ReactNode {
  const pressed = useControl((control) => control.emergencyStop);
  const name = text('panel:key.emergencyStop');
  return (
    <div className={styles.collar}>
      <svg viewBox="-50 -50 100 100" aria-hidden>
        <path id="collar-arc" d="M-28 28A39.5 39.5 0 1 1 28 28" fill="none" />
        <text>
          <textPath href="#collar-arc" startOffset="50%">
            {name}
          </textPath>
        </text>
      </svg>
      <button
        type="button"
        className={styles.mushroom}
        aria-label={name}
        aria-pressed={pressed}
        {...onDown(() => send({ type: 'emergencyStop', pressed: !pressed }))}
      >
        <svg viewBox="-50 -50 100 100" aria-hidden>
          {[0, 120, 240].map((turn) => (
            <path
              key={turn}
              transform={`rotate(${turn})`}
              d="M-18-24A30 30 0 0 1 18-24m-3-10 3 10-10 1"
            />
          ))}
        </svg>
      </button>
    </div>
  );
}
