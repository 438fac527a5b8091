import { CLOCK_RATES, type SimulationType } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey } from '../../screen/menu';
import { choose, goUp, open, useNavigation, whenDone } from '../../screen/navigation';
import { attempt, refuse, send } from '../../screen/report';
import { station } from '../../station/station';
import { mdiMenu } from '../mdi/mdi-menu';
import { dripSelectedProgram } from '../target/drip-program';
import { blockSelectionMenu, stopConditionMenu } from './block-menus';
import { BROWSING_KEYS, browseTo } from './browsing';
import { displayMenu } from './display';
import { ExecuteScreen } from './ExecuteScreen';
import { graphicsMenu } from './graphics-menu';
import { inspectionMenu } from './inspection/inspection-menu';
import { executeKey } from './wording';

export async function cycleStart(simulation?: SimulationType): Promise<void> {
  const { target, control } = station();
  if (target && control.job === null && !simulation) await dripSelectedProgram();
  else send({ type: 'cycleStart', simulation });
}

/** Gives a way back to the menu that is open now, from any depth below it. */
function wayBackHere(): () => void {
  const depthOf = (): number => useNavigation.getState().above.length;
  const depth = depthOf();
  return () => {
    while (depthOf() > depth) goUp();
  };
}

function speedMenu(): Menu {
  return {
    softkeys: ({ control }) =>
      CLOCK_RATES.map((rate) => ({
        label: `×${rate}`,
        lit: rate === control.clockRate,
        press: choose(() => send({ type: 'setClockRate', rate })),
      })),
  };
}

function selectBlock(searches: boolean): void {
  const { job, state } = station().control;
  if (job === null) open(blockSelectionMenu(searches, wayBackHere()));
  else refuse(text(state === 'running' ? 'control:running' : 'execute:resetFirst'));
}

function setStopCondition(): void {
  if (station().control.state === 'running') refuse(text('control:running'));
  else open(stopConditionMenu());
}

function inspect(): Promise<void> {
  return whenDone(attempt({ type: 'inspect' }), () => open(inspectionMenu(wayBackHere())));
}

/** The keys of EXECUTE, and with a type those of SIMULATE. A real control has only the displays and MDI. */
export function runMenu(simulation?: SimulationType): Menu {
  browseTo(station().control.firstLine ?? 1);
  return {
    view: <ExecuteScreen />,
    hint: text(simulation ? `execute:summary.${simulation}` : 'panel:hint.execute'),
    cycleStart: () => cycleStart(simulation),
    keys: BROWSING_KEYS,
    softkeys: ({ control: { switches }, target }) => {
      const simulated = (key: Softkey): Softkey | null => (target ? null : key);
      const on = !switches.singleBlock;
      return [
        simulated(executeKey('blockSelection', () => selectBlock(!simulation))),
        simulated(executeKey('stopCondition', setStopCondition)),
        softkey('displaySelection', () => open(displayMenu())),
        simulation
          ? executeKey('speed', () => open(speedMenu()))
          : softkey('mdi', () => open(mdiMenu())),
        simulation ? null : simulated(executeKey('toolInspection', inspect)),
        simulated(softkey('graphics', () => open(graphicsMenu()))),
        simulated(
          softkey('singleBlock', () => send({ type: 'setSwitch', name: 'singleBlock', on }), {
            lit: !on,
          }),
        ),
      ];
    },
  };
}
