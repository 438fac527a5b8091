import { presetFor, type Profile, SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { setEditLine, wordSoftkey } from '../../screen/editor';
import { type Menu, softkey, softkeysOf } from '../../screen/menu';
import { choose, clearOrLeave, confirm, goUp, open, whenDone } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import { station } from '../../station/station';
import { machineNamed } from '../dnc/chosen-machine';
import { changeMachine } from '../dnc/machines/change-machine';
import { CONTROL_PARAMETERS } from '../dnc/machines/control-parameters';
import { openPortMenu } from '../dnc/machines/port-menu';
import { monitorMenu } from '../dnc/monitor/monitor-menu';
import { loadSerialMenu, saveSerialMenu } from './serial-file-menus';
import { readSerialRow } from './serial-row';
import { SerialScreen } from './SerialScreen';

const tableKey = softkeysOf('tables');

/** The port stays plugged in. */
function initialize(): void {
  const preset = presetFor('fagor8055', SIMULATED);
  const fields = CONTROL_PARAMETERS.map(({ field }) => [field, preset[field]] as const);
  void changeMachine(SIMULATED, (profile): Profile => ({
    ...profile,
    ...Object.fromEntries(fields),
  }));
}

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

  function findMenu(): Menu {
    const goTo = (index: number): void => void choose(() => cursor.moveTo(index))();
    function find(name: string): void {
      const number = name.replace(/^\s*P/i, '').trim();
      const index = CONTROL_PARAMETERS.findIndex((row) => String(row.number) === number);
      if (index < 0) refuse(text('panel:serial.noSuchParameter', { number }));
      else goTo(index);
    }
    return {
      hint: text('panel:hint.enter'),
      prompt: { label: text('panel:sheet.find'), submit: find },
      softkeys: () => [
        softkey('beginning', () => goTo(0)),
        softkey('end', () => goTo(Infinity)),
        { label: text('tables:row.parameter'), press: () => setEditLine('P') },
      ],
    };
  }

  return {
    title: text('panel:title.serialParameters'),
    view: <SerialScreen cursor={cursor} />,
    hint: text('panel:hint.parameters'),
    keys: { ...cursor.keys, enter: modify },
    softkeys: () => [
      softkey('edit', () => open(editMenu())),
      softkey('modify', modify),
      softkey('find', () => open(findMenu())),
      softkey('initialize', () => confirm(text('panel:sheet.confirmInitialize'), initialize)),
      tableKey('load', () => open(loadSerialMenu())),
      tableKey('save', () => open(saveSerialMenu())),
      softkey('port', () => openPortMenu(SIMULATED)),
      softkey('monitor', () => open(monitorMenu(SIMULATED))),
    ],
  };
}
