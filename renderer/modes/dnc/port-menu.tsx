import { text } from '#core/messages/catalogue';
import { softkey } from '../../screen/menu';
import { goUp, open, whenDone } from '../../screen/navigation';
import { attempt, refuse } from '../../screen/report';
import { station } from '../../station/station';
import { PortList } from './PortList';
import { lookForPorts, portCursor, usePorts } from './ports';

async function choosePort(typed: string): Promise<void> {
  const port = typed.trim() || usePorts.getState()[portCursor.index()]?.path;
  if (port) await whenDone(attempt({ type: 'setLine', line: { ...station().line, port } }), goUp);
  else refuse(text('panel:dnc.noPorts'));
}

export function openPortMenu(): Promise<void> {
  open({
    view: <PortList />,
    hint: text('panel:hint.port'),
    keys: portCursor.keys,
    prompt: { label: text('panel:dnc.portPrompt'), keepsCase: true, submit: choosePort },
    softkeys: () => [softkey('refresh', lookForPorts)],
  });
  return lookForPorts();
}
