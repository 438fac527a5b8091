import type { ReactNode } from 'react';
import { isBit, kindOf, messageOf } from '#core/machine/plc-resources';
import { text } from '#core/messages/catalogue';
import { RowList } from '../../screen/widgets/RowList';
import { plcValues, pointAtResource, usePlcValues, useRows } from './monitored';

function hexadecimal(word: number): string {
  return `$${(word >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

function kindName(name: string): string {
  const number = messageOf(name);
  return number ? text('service:plc.messageMark', { number }) : text(`service:plc.${kindOf(name)}`);
}

export function MonitoringScreen(): ReactNode {
  const values = usePlcValues();
  const { names, awaited, cursor } = useRows(values);
  return (
    <RowList
      name={text('service:plc.resources')}
      columns={[
        { heading: text('service:plc.resource'), width: 8 },
        { heading: text('service:plc.value'), width: 11, kind: 'number' },
        { heading: text('service:plc.hex'), width: 10, kind: 'number' },
        { heading: text('service:plc.kind'), width: 12, kind: 'prose' },
        { heading: text('service:column.note'), kind: 'prose' },
      ]}
      rows={(values ? names : []).map((name) => [
        name,
        values?.[name] ?? 0,
        !isBit(name) && hexadecimal(values?.[name] ?? 0),
        kindName(name),
        awaited.includes(name) && text('service:plc.awaited'),
      ])}
      cursor={cursor}
      onPoint={pointAtResource}
      whenEmpty={plcValues.useExcuse() ?? text('service:plc.allZero')}
    />
  );
}
