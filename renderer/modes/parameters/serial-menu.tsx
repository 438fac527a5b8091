import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { wordSoftkey } from '../../screen/editor';
import { type Menu, softkey } from '../../screen/menu';
import { clearOrLeave, goUp, open, whenDone } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import { station } from '../../station/station';
import { machineNamed } from '../dnc/chosen-machine';
import { changeMachine } from '../dnc/machines/change-machine';
import { CONTROL_PARAMETERS } from '../dnc/machines/control-parameters';
import { openPortMenu } from '../dnc/machines/port-menu';
import { monitorMenu } from '../dnc/monitor/monitor-menu';
import { readSerialRow } from './serial-row';
import { SerialScreen } from './SerialScreen';

export function serialMenu(): Menu {
  const cursor = createCursor(() => CONTROL_PARAMETERS.length + 1);

  async function submit(line: string): Promise<void> {
    const row = readSerialRow(line);
    if ('fault' in row) {
      refuse(row.fault);
      return;
    }
    const { parameter, value } = row;
    await whenDone(
      changeMachine(SIMULATED, (profile) => parameter.set(profile, value)),
      () => {
        cursor.moveTo(CONTROL_PARAMETERS.indexOf(parameter));
        goUp();
      },
    );
  }

  function editMenu(initial?: string): Menu {
    return {
      hint: text('panel:hint.enter'),
      prompt: { label: text('panel:sheet.prompt', { example: 'P0 = 7' }), initial, submit },
      softkeys: () => ['P', 'ON', 'OFF'].map(wordSoftkey),
    };
  }

  async function modify(): Promise<void> {
    const parameter = CONTROL_PARAMETERS[cursor.index()];
    const profile = machineNamed(station().dnc, SIMULATED);
    if (parameter && profile) {
      open({
        ...editMenu(`P${parameter.number} = ${parameter.valueIn(profile) ?? ''}`),
        hint: text('panel:hint.modify'),
        keys: { escape: clearOrLeave },
      });
    } else await openPortMenu(SIMULATED);
  }

  return {
    title: text('panel:title.serialParameters'),
    view: <SerialScreen cursor={cursor} />,
    hint: text('panel:hint.parameters'),
    keys: { ...cursor.keys, enter: modify },
    softkeys: () => [
      softkey('edit', () => open(editMenu())),
      softkey('modify', modify),
      softkey('port', () => openPortMenu(SIMULATED)),
      softkey('monitor', () => open(monitorMenu(SIMULATED))),
    ],
  };
}
