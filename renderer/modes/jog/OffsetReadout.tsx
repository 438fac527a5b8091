import type { ReactNode } from 'react';
import { rowOf } from '#core/machine/tables';
import { text } from '#core/messages/catalogue';
import { coordinate, padded } from '../../screen/format';
import { useNavigation } from '../../screen/navigation';
import { useUnits } from '../../screen/units';
import { Digits } from '../../screen/widgets/Digits';
import { useStation } from '../../station/station';
import styles from './OffsetReadout.module.css';

const FIELDS = [
  ['R', 'radius'],
  ['I', 'radiusWear'],
  ['L', 'length'],
  ['K', 'lengthWear'],
] as const;

/** One row of the offset table, beside a drawing of what its fields measure. */
export function OffsetReadout({ offset }: { readonly offset: number }): ReactNode {
  const tables = useStation(({ machine }) => machine.tables);
  const units = useUnits(useNavigation(({ menu }) => menu.units));
  const row = rowOf(tables, 'toolOffsets', offset);
  return (
    <div className={styles.readout} data-testid="offset">
      <svg viewBox="0 0 120 130" aria-hidden>
        <path className={styles.holder} d="M30 4h50v22l-10 14H40L30 26z" />
        <path className={styles.tool} d="M43 40h24v66H43z" />
        <path d="M43 70l24-12M43 84l24-12M43 98l24-12M84 4h16M72 106h28M95 4v102M55 100v24M67 110v14M55 119h12" />
        <text x="100" y="60">
          L+K
        </text>
        <text x="27" y="123">
          R+I
        </text>
      </svg>
      <dl>
        <dt>D</dt>
        <dd>{padded(offset, 3)}</dd>
        <dd />
        {FIELDS.flatMap(([letter, field]) => [
          <dt key={letter}>{letter}</dt>,
          <dd key={field}>
            <Digits>{coordinate(row[field], 'Z', units)}</Digits>
          </dd>,
          <dd key={`${field} name`}>{text(`execute:offset.${field}`)}</dd>,
        ])}
      </dl>
    </div>
  );
}
