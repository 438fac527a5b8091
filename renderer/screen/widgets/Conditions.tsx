import type { ReactNode } from 'react';
import { millimetresPer } from '#core/geometry/units';
import { text } from '#core/messages/catalogue';
import { useControl, useStation } from '../../station/station';
import { cycleTime, duration, padded } from '../format';
import { useNavigation } from '../navigation';
import { useUnits } from '../units';
import styles from './Conditions.module.css';
import { Digits } from './Digits';

/** Feed, speed and tool; the active G and M functions; the counters, which a real control keeps to itself. */
export function Conditions(): ReactNode {
  const control = useControl((all) => all);
  const units = useUnits(useNavigation(({ menu }) => menu.units));
  const isReal = useStation(({ target }) => target !== null);
  const { feed, spindle, nextTool } = control;
  const realFeed = padded(feed.actual / millimetresPer(units), 5, 1);
  const feedHeld = control.state === 'held' || control.waitingFor === 'feedOverride';
  return (
    <div className={styles.conditions} data-testid="conditions">
      <p className={styles.words}>
        <span data-inverted={feedHeld}>
          <Word name="F" value={padded(feed.programmed, 5, 4)} />{' '}
          {!isReal && <Word name="%" value={padded(feed.override, 3)} />}
        </span>
        <span>
          <Word name="S" value={padded(spindle.programmed, 5, 4)} />{' '}
          {!isReal && <Word name="%" value={padded(spindle.override, 3)} />}
        </span>
        <span>
          <Word name="T" value={padded(control.tool, 4)} />{' '}
          <Word name="D" value={padded(control.toolOffset, 3)} />
        </span>
      </p>
      <p>
        <span className={styles.codes}>{[...control.gCodes, ...control.mCodes].join(' ')}</span>
        {nextTool && (
          <span>
            <Word name="NT" value={padded(nextTool.tool, 4)} />{' '}
            <Word name="ND" value={padded(nextTool.toolOffset, 3)} />
          </span>
        )}
      </p>
      <p className={styles.counters} hidden={isReal}>
        <Word name={text('panel:counter.realFeed')} value={realFeed} />
        <Word name={text('panel:counter.realSpeed')} value={padded(spindle.actual, 5)} />
        <Word name={text('panel:counter.parts')} value={padded(control.partCount, 5)} />
        <Word name={text('panel:counter.cycle')} value={cycleTime(control.cycleSeconds)} />
        <Word name={text('panel:counter.timer')} value={duration(control.timerSeconds)} />
      </p>
    </div>
  );
}

function Word({ name, value }: { readonly name: string; readonly value: string }): ReactNode {
  return (
    <span>
      <b>{name}</b>
      {value.includes(':') ? value : <Digits>{value}</Digits>}
    </span>
  );
}
