import type { ReactNode } from 'react';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import { text, textOf } from '#core/messages/catalogue';
import { placeOf } from '../../../screen/report';
import { Conditions } from '../../../screen/widgets/Conditions';
import { Positions } from '../../../screen/widgets/Positions';
import { useControl } from '../../../station/station';
import { JogMovement } from '../../jog/JogScreen';
import { Notes } from '../RunNotes';
import { blockName } from '../wording';
import styles from './Inspection.module.css';

export function isAway(interruption: ControlSnapshot['interruption']): boolean {
  return !!interruption && interruption.displaced.length + interruption.pending.length > 0;
}

function verdictOf({ interruption, waitingFor, job }: ControlSnapshot): string {
  if (job === 'repositioning') return text('execute:situation.repositioning');
  if (!interruption)
    return text(waitingFor ? 'execute:situation.searching' : 'control:nothing-to-inspect');
  const { isWorking, trouble } = interruption;
  if (isWorking) return text('control:taking-in');
  if (trouble) return `${placeOf(trouble)} ${textOf(trouble.message)}`;
  return text(isAway(interruption) ? 'execute:inspection.away' : 'execute:inspection.inPlace');
}

/** How far the machine is from where the program wants it. `order` is how it is to go back. */
export function InspectionScreen({ order }: { readonly order?: string }): ReactNode {
  const control = useControl((all) => all);
  const { interruption, block } = control;
  return (
    <>
      <Positions
        large
        readings={['actual', 'toGo']}
        isMarked={({ name }) => interruption?.displaced.includes(name) ?? false}
      />
      <Notes
        notes={[
          [text('execute:inspection.pending'), interruption?.pending.join(' · ')],
          [text('execute:inspection.block'), block ? blockName({ ...block, pass: 1 }) : undefined],
        ]}
      />
      <p className={styles.verdict} role="status" data-trouble={!!interruption?.trouble}>
        {verdictOf(control)}
      </p>
      {order === undefined && <JogMovement />}
      {order && isAway(interruption) && <p className={styles.order}>{order}</p>}
      <Conditions />
    </>
  );
}
