import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import { type Menu, softkey } from '../../screen/menu';
import { choiceMenu, open, whenDone } from '../../screen/navigation';
import { pickProgram, programPicker } from '../../screen/program-picker';
import { attempt, send } from '../../screen/report';
import { isRunningProgram } from '../../screen/status';
import { station } from '../../station/station';
import { mdiMenu } from '../mdi/mdi-menu';
import { BROWSING_KEYS, browseFromTop } from './browsing';
import { chooseDisplay, DISPLAYS } from './display';
import { ExecuteScreen } from './ExecuteScreen';
import { graphicsMenu } from './graphics-menu';

const cycleStart = (): void => send({ type: 'cycleStart' });

function runMenu(): Menu {
  browseFromTop();
  return {
    view: <ExecuteScreen />,
    hint: text('panel:hint.execute'),
    cycleStart,
    keys: BROWSING_KEYS,
    softkeys: ({ control: { switches } }) => [
      null, // BLOCK SELECTION
      null, // STOP CONDITION
      softkey('displaySelection', () => open(choiceMenu(DISPLAYS, chooseDisplay))),
      softkey('mdi', () => open(mdiMenu())),
      null, // TOOL INSPECTION
      softkey('graphics', () => open(graphicsMenu())),
      softkey(
        'singleBlock',
        () => send({ type: 'setSwitch', name: 'singleBlock', on: !switches.singleBlock }),
        { lit: switches.singleBlock },
      ),
    ],
  };
}

/** The program under way can be returned to, although the control would refuse to select it. */
async function select(number: number, then?: () => void): Promise<void> {
  const showRun = (): void => {
    open(runMenu());
    then?.();
  };
  const { control } = station();
  if (isRunningProgram(control) && control.selectedProgram === number) showRun();
  else await whenDone(attempt({ type: 'selectProgram', number }), showRun);
}

function pickerMenu(): Menu {
  return {
    ...programPicker(select),
    title: text('panel:title.execute'),
    async cycleStart() {
      const number = pickProgram(useEditor.getState().line);
      if (number !== undefined) await select(number, cycleStart);
    },
  };
}

export function enterExecute(): void {
  open(pickerMenu());
  if (isRunningProgram(station().control)) open(runMenu());
}

/** CYCLE START on the main menu goes straight to the run. */
export function startSelectedProgram(): void {
  open(pickerMenu());
  if (station().control.selectedProgram === null) return;
  open(runMenu());
  cycleStart();
}
