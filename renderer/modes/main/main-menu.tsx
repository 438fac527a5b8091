import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { dncMenu } from '../dnc/dnc-menu';
import { enterExecute, startSelectedProgram } from '../execute/execute-menu';
import { jogMenu } from '../jog/jog-menu';
import { parametersMenu } from '../parameters/parameters-menu';
import { tablesMenu } from '../tables/tables-menu';
import { utilitiesMenu } from '../utilities/utilities-menu';
import { Welcome } from './Welcome';

type Mode = 'execute' | 'jog' | 'tables' | 'utilities' | 'parameters' | 'dnc';

function mode(name: Mode, enter: () => void): Softkey {
  return softkey(name, enter, { summary: text(`panel:summary.${name}`) });
}

export function mainMenu(): Menu {
  return {
    title: text('panel:title.main'),
    view: <Welcome />,
    hint: text('panel:hint.main'),
    cycleStart: startSelectedProgram,
    softkeys: () => [
      mode('execute', enterExecute),
      null, // SIMULATE
      null, // EDIT
      mode('jog', () => open(jogMenu())),
      mode('tables', () => open(tablesMenu())),
      mode('utilities', () => open(utilitiesMenu())),
      null, // STATUS
      null, // PLC
      null, // SCREEN EDITOR
      mode('parameters', () => open(parametersMenu())),
      null, // DIAGNOSIS
      mode('dnc', () => open(dncMenu())),
    ],
  };
}
