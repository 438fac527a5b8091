import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import { programName } from '../../screen/format';
import { type Menu, softkey } from '../../screen/menu';
import { currentMenu, replace } from '../../screen/navigation';
import { pickProgram, programPicker } from '../../screen/program-picker';
import { station } from '../../station/station';
import { Excerpt } from './Excerpt';
import { NotePage } from './Notes';
import { planMenu } from './plan-menu';
import { type Order, prepare, type Restart } from './prepare';
import { brokenOffAt } from './restart';
import { restartMenu } from './restart-menu';

async function showPlan(order: Order): Promise<void> {
  const { machine, number, kind, restart } = order;
  const { title } = currentMenu();
  const plan = await prepare(order);
  if (plan) replace({ ...planMenu(machine, number, plan, kind, restart), title });
}

export function sendMenu(machine: string): Menu {
  return {
    ...programPicker((number) => showPlan({ machine, number, kind: 'send' })),
    title: text('panel:softkey.send'),
  };
}

export function dripMenu(machine: string): Menu {
  const title = text('panel:softkey.dripFeed');
  const lastBreak = (number: number): number | undefined =>
    brokenOffAt(station().dnc.log, machine, number);
  const feed = (number: number, restart?: Restart): Promise<void> =>
    showPlan({ machine, number, kind: 'drip', ...(restart && { restart }) });

  function askForRestart(number: number): void {
    replace(restartMenu(number, lastBreak(number) ?? 1, (restart) => feed(number, restart)));
  }

  /** A half-cut part may be on the table, so ENTER chooses neither way. */
  function afterBreakMenu(number: number, line: number): Menu {
    const headline = text('panel:restart.brokeOff', { program: programName(number), line });
    return {
      title,
      view: (
        <NotePage headline={headline} tone="warning">
          <Excerpt program={number} line={line} />
        </NotePage>
      ),
      hint: text('panel:hint.brokeOff'),
      softkeys: () => [
        softkey('restart', () => askForRestart(number)),
        softkey('fromTop', () => feed(number)),
      ],
    };
  }

  async function onPick(number: number): Promise<void> {
    const line = lastBreak(number);
    if (line === undefined) await feed(number);
    else replace(afterBreakMenu(number, line));
  }

  return {
    ...programPicker(onPick),
    title,
    softkeys: () => [
      softkey('restart', () => {
        const number = pickProgram(useEditor.getState().line);
        if (number !== undefined) askForRestart(number);
      }),
    ],
  };
}
