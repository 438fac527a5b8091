import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { padded } from '../../screen/format';
import { RowList } from '../../screen/widgets/RowList';
import { useControl } from '../../station/station';

export function CallStack(): ReactNode {
  const calls = useControl((control) => control.calls);
  return (
    <RowList
      name={text('execute:softkey.subroutines')}
      columns={[
        { heading: text('execute:calls.level'), width: 5 },
        { heading: text('execute:calls.parameterLevel'), width: 5 },
        { heading: text('execute:calls.call') },
        { heading: text('execute:calls.repeats'), width: 7 },
        { heading: text('execute:calls.modal'), width: 4 },
        { heading: text('execute:calls.program'), width: 9 },
      ]}
      rows={calls.map((call, level) => [
        padded(level + 1, 2),
        padded(call.parameterLevel, 2),
        call.text,
        padded(call.passesLeft, 4),
        call.isModal ? '*' : '',
        call.program === null ? '' : padded(call.program, 6),
      ])}
      onPoint={() => undefined}
      whenEmpty={text('execute:calls.none')}
    />
  );
}
