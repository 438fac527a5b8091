import type { ReactNode } from 'react';
import { text, textOf } from '#core/messages/catalogue';
import { useStation } from '../../../station/station';
import { transferOf } from '../../dnc/chosen-machine';
import { NotePage, Notes } from '../../dnc/Notes';
import { TransferStatus } from '../../dnc/TransferStatus';

interface TableTransferProps {
  readonly machine: string;
  readonly headline: string;
}

export function TableTransfer({ machine, headline }: TableTransferProps): ReactNode {
  const transfer = useStation(({ dnc }) => transferOf(dnc, machine));
  const notes = transfer?.notes?.map(textOf) ?? [];
  const isUnchanged =
    transfer?.kind === 'receive' && (transfer.state === 'failed' || transfer.state === 'aborted');
  return (
    <>
      <NotePage headline={headline}>
        <Notes
          heading={text('tables:heading.rows')}
          notes={isUnchanged ? [text('tables:load.refused')] : notes.slice(0, 1)}
        />
        <Notes heading={text('tables:heading.caution')} notes={notes.slice(1)} tone="warning" />
      </NotePage>
      {transfer && <TransferStatus transfer={transfer} />}
    </>
  );
}
