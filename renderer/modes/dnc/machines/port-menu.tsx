import { text } from '#core/messages/catalogue';
import { setEditLine } from '../../../screen/editor';
import { softkey } from '../../../screen/menu';
import { goUp, open, whenDone } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import { changeMachine } from './change-machine';
import { PortList } from './PortList';
import { lookForPorts, portCursor, usePorts } from './ports';

const NETWORK_PREFIX = 'tcp://';

export function openPortMenu(machine: string): Promise<void> {
  const plugInto = (port: string): Promise<void> =>
    whenDone(
      changeMachine(machine, (profile) => ({ ...profile, port })),
      goUp,
    );

  async function submit(typed: string): Promise<void> {
    // The panel's own letter keys type capitals.
    const named = typed.trim().replace(/^tcp:\/\//i, NETWORK_PREFIX);
    const port = named || usePorts.getState()?.[portCursor.index()]?.path;
    if (port) await plugInto(port);
    else refuse(text('panel:ports.notChosen'));
  }

  open({
    view: <PortList />,
    hint: text('panel:hint.port'),
    keys: portCursor.keys,
    prompt: { label: text('panel:ports.prompt'), keepsCase: true, submit },
    softkeys: () => [
      softkey('refresh', () => lookForPorts(machine)),
      softkey('network', () => setEditLine(NETWORK_PREFIX)),
      softkey('noPort', () => plugInto('')),
    ],
  });
  return lookForPorts(machine);
}
