import type { ReactNode } from 'react';
import type { DncState } from '#core/control/protocol/dnc-protocol';
import { type Profile, SIMULATED, speaksFagor } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import type { Cursor } from '../../screen/cursor';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import { Footnote } from '../dnc/Notes';

/** The simulated machine comes first. */
export function candidatesIn({ machines }: DncState): Profile[] {
  return machines.filter(speaksFagor);
}

export function TargetScreen({ cursor }: { readonly cursor: Cursor }): ReactNode {
  const dnc = useStation((state) => state.dnc);
  const chosen = useStation(({ target }) => target?.machine ?? SIMULATED);
  return (
    <>
      <RowList
        name={text('target:title')}
        columns={[
          { heading: text('target:column.machine'), width: 20 },
          { heading: text('target:column.port'), kind: 'prose' },
          { heading: text('target:column.state'), width: 14 },
        ]}
        rows={candidatesIn(dnc).map(({ name, port }) => [
          name,
          name === SIMULATED ? text('target:simulated') : port,
          name === chosen ? text('target:chosen') : '',
        ])}
        cursor={cursor.useIndex()}
        onPoint={cursor.moveTo}
      />
      <Footnote>{text('target:advice')}</Footnote>
    </>
  );
}
