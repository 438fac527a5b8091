import type { ReactNode } from 'react';
import { messageOf, numberOf } from '#core/machine/plc-resources';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { RowList } from '../../screen/widgets/RowList';
import { plcValues, usePlcValues } from './monitored';

/** The marks of the messages that are on. The lowest number has priority. */
export function activeMarks(values = plcValues.answer()): string[] {
  return Object.keys(values ?? {})
    .filter(messageOf)
    .sort((one, other) => numberOf(one) - numberOf(other));
}

export const messageCursor = createCursor(() => activeMarks().length);

export function MessageList(): ReactNode {
  return (
    <RowList
      name={text('service:softkey.activeMessages')}
      columns={[
        { heading: text('service:log.message'), width: 12 },
        { heading: text('service:plc.resource') },
      ]}
      rows={activeMarks(usePlcValues()).map((mark) => [`MSG${messageOf(mark) ?? ''}`, mark])}
      cursor={messageCursor.useIndex()}
      onPoint={messageCursor.moveTo}
      whenEmpty={plcValues.useExcuse() ?? text('service:plc.noMessages')}
    />
  );
}
