import type { SimulationType } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import type { Action, Menu } from '../../screen/menu';
import { open, whenDone } from '../../screen/navigation';
import { pickProgram, programPicker } from '../../screen/program-picker';
import { attempt } from '../../screen/report';
import { isRunningProgram } from '../../screen/status';
import { station } from '../../station/station';
import { enterSimulate } from '../simulate/simulate-menu';
import { lineMenu } from './line-menu';
import { cycleStart, runMenu } from './run-menu';

/** Chooses the program to execute, or with a type the one to simulate. */
export function runPicker(simulation?: SimulationType): Menu {
  const select = (number: number, then?: Action): Promise<void> =>
    whenDone(attempt({ type: 'selectProgram', number, simulation }), () => {
      open(runMenu(simulation));
      return then?.();
    });
  return {
    ...programPicker(select),
    async cycleStart() {
      const number = pickProgram(useEditor.getState().line);
      if (number !== undefined) await select(number, () => cycleStart(simulation));
    },
  };
}

function openLineMenu(): void {
  open(lineMenu(runMenu()));
}

export function enterExecute(): void {
  open({
    ...runPicker(),
    title: text('panel:title.execute'),
    softkeys: ({ target }) => [
      target ? null : { label: text('target:line.softkey'), press: openLineMenu },
    ],
  });
  const { control } = station();
  if (control.lineBlocks) openLineMenu();
  else if (isRunningProgram(control) && !control.simulation) open(runMenu());
}

/** CYCLE START on the main menu goes straight to the run. A real control waits for another press. */
export async function startSelectedProgram(): Promise<void> {
  const { control, target } = station();
  if (control.simulation) enterSimulate();
  else enterExecute();
  if (control.selectedProgram === null && control.job === null) return;
  if (!isRunningProgram(control)) open(runMenu());
  if (!target) await cycleStart();
}
