import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import { type Action, type Menu, softkey } from '../../screen/menu';
import { choiceMenu, open, whenDone } from '../../screen/navigation';
import { pickProgram, programPicker } from '../../screen/program-picker';
import { attempt, send } from '../../screen/report';
import { isRunningProgram } from '../../screen/status';
import { station } from '../../station/station';
import { mdiMenu } from '../mdi/mdi-menu';
import { dripSelectedProgram } from '../target/drip-program';
import { BROWSING_KEYS, browseFromTop } from './browsing';
import { chooseDisplay, DISPLAYS } from './display';
import { ExecuteScreen } from './ExecuteScreen';
import { graphicsMenu } from './graphics-menu';
import { lineMenu } from './line-menu';

async function cycleStart(): Promise<void> {
  const { target, control } = station();
  if (target && control.job === null) await dripSelectedProgram();
  else send({ type: 'cycleStart' });
}

function runMenu(): Menu {
  browseFromTop();
  return {
    view: <ExecuteScreen />,
    hint: text('panel:hint.execute'),
    cycleStart,
    keys: BROWSING_KEYS,
    softkeys: ({ control: { switches }, target }) => [
      null, // BLOCK SELECTION
      null, // STOP CONDITION
      softkey('displaySelection', () => open(choiceMenu(DISPLAYS, chooseDisplay))),
      softkey('mdi', () => open(mdiMenu())),
      null, // TOOL INSPECTION
      target ? null : softkey('graphics', () => open(graphicsMenu())),
      target
        ? null
        : softkey(
            'singleBlock',
            () => send({ type: 'setSwitch', name: 'singleBlock', on: !switches.singleBlock }),
            { lit: switches.singleBlock },
          ),
    ],
  };
}

/** The program under way can be returned to, although the control would refuse to select it. */
async function select(number: number, then?: Action): Promise<void> {
  const showRun = async (): Promise<void> => {
    open(runMenu());
    await then?.();
  };
  const { control } = station();
  if (isRunningProgram(control) && control.selectedProgram === number) await showRun();
  else await whenDone(attempt({ type: 'selectProgram', number }), showRun);
}

function openLineMenu(): void {
  open(lineMenu(runMenu()));
}

function pickerMenu(): Menu {
  return {
    ...programPicker(select),
    title: text('panel:title.execute'),
    softkeys: ({ target }) => [
      target ? null : { label: text('target:line.softkey'), press: openLineMenu },
    ],
    async cycleStart() {
      const number = pickProgram(useEditor.getState().line);
      if (number !== undefined) await select(number, cycleStart);
    },
  };
}

export function enterExecute(): void {
  open(pickerMenu());
  const { control } = station();
  if (control.lineBlocks) openLineMenu();
  else if (isRunningProgram(control)) open(runMenu());
}

/** CYCLE START on the main menu goes straight to the run. A real control waits for another press. */
export async function startSelectedProgram(): Promise<void> {
  const { control, target } = station();
  enterExecute();
  if (control.selectedProgram === null && control.job === null) return;
  if (!isRunningProgram(control)) open(runMenu());
  if (!target) await cycleStart();
}
