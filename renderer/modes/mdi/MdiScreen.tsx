import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import { RowList } from '../../screen/widgets/RowList';
import { useControl } from '../../station/station';
import { NONE, recall, useRecalled } from './history';

export function MdiScreen(): ReactNode {
  const history = useControl((control) => control.mdiHistory);
  const recalled = useRecalled();
  // The latest block is listed last, so that the up arrow goes back in time.
  const flip = (index: number): number => history.length - 1 - index;
  return (
    <>
      <RowList
        name={text('panel:mdi.history')}
        columns={[{ heading: text('panel:mdi.history') }]}
        rows={history.map((block) => [block]).reverse()}
        cursor={recalled === NONE ? undefined : flip(recalled)}
        onPoint={(index) => recall(flip(index))}
        whenEmpty={text('panel:mdi.noHistory')}
      />
      <Positions readings={['command', 'actual', 'toGo']} />
      <Conditions />
    </>
  );
}
