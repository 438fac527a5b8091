import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { RowList } from '../../../screen/widgets/RowList';
import { portCursor, usePorts } from './ports';

export function PortList(): ReactNode {
  const ports = usePorts();
  return (
    <RowList
      name={text('panel:softkey.port')}
      columns={[
        { heading: text('panel:softkey.port'), width: 30 },
        { heading: text('panel:ports.device'), kind: 'prose' },
      ]}
      rows={(ports ?? []).map(({ path, description }) => [path, description])}
      cursor={portCursor.useIndex()}
      onPoint={portCursor.moveTo}
      whenEmpty={text(ports ? 'panel:ports.none' : 'panel:ports.looking')}
    />
  );
}
