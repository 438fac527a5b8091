import type { ReactNode } from 'react';
import type { DncState } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import { chooseRow, realMachines, transferOf, useChosenMachine } from './chosen-machine';
import { Progress } from './Progress';
import { lineFormat } from './wording';

function listeningOf({ listeners }: DncState, { name, isListening }: Profile): string {
  if (!isListening) return text('panel:dnc.off');
  const hasFailed = listeners.some(({ machine, failure }) => machine === name && failure);
  return text(hasFailed ? 'panel:dnc.fault' : 'panel:dnc.on');
}

function cellsOf(dnc: DncState, machine: Profile): ReactNode[] {
  const transfer = transferOf(dnc, machine.name);
  return [
    machine.name,
    machine.port || text('panel:dnc.noPort'),
    lineFormat(machine),
    listeningOf(dnc, machine),
    transfer &&
      text('panel:transfer.headline', {
        job: text(`panel:transfer.kind.${transfer.kind}`),
        state: text(`panel:transfer.brief.${transfer.state}`),
      }),
    transfer && <Progress transfer={transfer} />,
  ];
}

export function MachineList(): ReactNode {
  const dnc = useStation((state) => state.dnc);
  const machines = realMachines(dnc);
  const chosen = useChosenMachine();
  return (
    <RowList
      name={text('panel:softkey.machines')}
      columns={[
        { heading: text('panel:dnc.machine') },
        { heading: text('panel:softkey.port') },
        { heading: text('panel:dnc.format'), width: 10.5 },
        { heading: text('panel:softkey.dnc'), width: 5.5 },
        { heading: text('panel:dnc.transfer'), width: 14, kind: 'prose' },
        { heading: '%', width: 7 },
      ]}
      rows={machines.map((machine) => cellsOf(dnc, machine))}
      cursor={chosen && machines.indexOf(chosen)}
      onPoint={chooseRow}
      whenEmpty={text('panel:dnc.noMachines')}
    />
  );
}
