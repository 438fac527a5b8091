import { tableBytes } from '#core/dialects/fagor/tables/files/table-text';
import { SIMULATED } from '#core/dnc/profile';
import { text, textOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { type Action, type Menu, softkeysOf } from '../../screen/menu';
import { goUp, whenDone } from '../../screen/navigation';
import { announce, refuse } from '../../screen/report';
import { station } from '../../station/station';
import { machineNamed } from '../dnc/chosen-machine';
import { changeMachine } from '../dnc/machines/change-machine';
import { pickTableFile } from '../tables/files/load-menu';
import { saveAndLeave } from '../tables/files/save-menu';
import { readSerialFile, SERIAL_FILE, serialLines } from './serial-file';

const tableKey = softkeysOf('tables');

async function load(): Promise<void> {
  const file = await pickTableFile();
  const profile = machineNamed(station().dnc, SIMULATED);
  if (!file || !profile) return;
  try {
    const loaded = readSerialFile(file, profile);
    await whenDone(
      changeMachine(SIMULATED, () => loaded),
      () => {
        goUp();
        announce(text('tables:serial.loaded', { file: file.name }));
      },
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(textOf(error.reason));
  }
}

async function save(): Promise<void> {
  const profile = machineNamed(station().dnc, SIMULATED);
  if (profile) await saveAndLeave(SERIAL_FILE, tableBytes(serialLines(profile)));
}

/** A line's own settings go by file only: a change in mid-transfer would cut that line. */
function fileMenu(question: string, action: Action): Menu {
  return { question, softkeys: () => [tableKey('file', action)] };
}

export const loadSerialMenu = (): Menu => fileMenu(text('tables:serial.load'), load);
export const saveSerialMenu = (): Menu => fileMenu(text('tables:serial.save'), save);
