import type { ReactNode } from 'react';
import type { AxisReadout } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { useControl, useStation } from '../../station/station';
import { coordinate } from '../format';
import { useNavigation } from '../navigation';
import { useUnits } from '../units';
import { Digits } from './Digits';
import styles from './Positions.module.css';

/** `part` is `actual` under the heading that it has beside `machine`. */
export type Reading = 'command' | 'actual' | 'toGo' | 'part' | 'machine' | 'followingError';

interface PositionsProps {
  readonly readings: readonly Reading[];
  /** Takes all the room there is. */
  readonly large?: boolean;
  /** Shows an axis's name in reverse video. */
  readonly isMarked?: (axis: AxisReadout) => boolean;
  readonly noteOn?: (axis: AxisReadout) => string;
}

function headingOf(reading: Reading): string {
  return text(
    reading === 'followingError' ? 'execute:softkey.followingError' : `panel:reading.${reading}`,
  );
}

export function Positions({
  readings: wanted,
  large,
  isMarked,
  noteOn,
}: PositionsProps): ReactNode {
  const unplaced = useStation(({ target }) => target?.unplaced);
  // A real control reports no position, so there is only the one that was commanded.
  const readings: readonly Reading[] = unplaced ? ['command'] : wanted;
  const axes = useControl((control) => control.axes);
  const units = useUnits(useNavigation(({ menu }) => menu.units));
  return (
    <div className={styles.positions} data-large={large} data-columns={readings.length}>
      {readings.map((reading, column) => (
        <section key={reading}>
          <h3>
            {unplaced ? text('target:commanded') : headingOf(reading)}
            {unplaced?.length ? <small>{text('target:drift')}</small> : null}
          </h3>
          <div className={styles.axes} style={{ '--axes': axes.length }}>
            {axes.map((axis) => (
              <p key={axis.name} data-reading={reading}>
                <b data-marked={isMarked?.(axis)}>
                  {unplaced && (unplaced.includes(axis.name) ? 'Δ' : ' ')}
                  {axis.name}
                </b>
                <span data-testid={`${reading}-${axis.name}`}>
                  <Digits>
                    {coordinate(axis[reading === 'part' ? 'actual' : reading], axis.name, units)}
                  </Digits>
                </span>
                {column === 0 && noteOn && !unplaced && <small>{noteOn(axis)}</small>}
              </p>
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}
