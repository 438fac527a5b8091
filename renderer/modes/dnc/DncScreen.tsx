import type { ReactNode } from 'react';
import type { Profile } from '#core/dnc/profile';
import { text, textOf } from '#core/messages/catalogue';
import { useStation } from '../../station/station';
import { transferOf, useChosenMachine } from './chosen-machine';
import { MachineList } from './MachineList';
import { Footnote } from './Notes';
import { TransferStatus } from './TransferStatus';

export function DncScreen(): ReactNode {
  const machine = useChosenMachine();
  return (
    <>
      <MachineList />
      {machine && <Activity machine={machine} />}
    </>
  );
}

function adviceFor({ port, isListening }: Profile): string {
  if (port === '') return text('panel:dnc.advice.noPort');
  return text(isListening ? 'panel:dnc.advice.listening' : 'panel:dnc.advice.idle');
}

function Activity({ machine }: { readonly machine: Profile }): ReactNode {
  const transfer = useStation(({ dnc }) => transferOf(dnc, machine.name));
  const deafness = useStation(
    ({ dnc }) => dnc.listeners.find((listener) => listener.machine === machine.name)?.failure,
  );
  return (
    <>
      {transfer && <TransferStatus transfer={transfer} />}
      {deafness && (
        <Footnote>
          <strong>{text('panel:dnc.notListening', { machine: machine.name })}</strong>
          <p>{textOf(deafness)}</p>
        </Footnote>
      )}
      {!transfer && !deafness && <Footnote>{adviceFor(machine)}</Footnote>}
    </>
  );
}
