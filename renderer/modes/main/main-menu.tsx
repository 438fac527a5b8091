import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { enterDiagnosis } from '../diagnosis/diagnosis-menu';
import { dncMenu } from '../dnc/dnc-menu';
import { enterEdit } from '../edit/edit-menu';
import { enterExecute, startSelectedProgram } from '../execute/execute-menu';
import { jogMenu } from '../jog/jog-menu';
import { parametersMenu } from '../parameters/parameters-menu';
import { enterPlc } from '../plc/plc-menu';
import { enterSimulate } from '../simulate/simulate-menu';
import { enterStatus } from '../status/status-menu';
import { tablesMenu } from '../tables/tables-menu';
import { utilitiesMenu } from '../utilities/utilities-menu';
import { Welcome } from './Welcome';

type Mode =
  | 'simulate'
  | 'edit'
  | 'status'
  | 'plc'
  | 'diagnosis'
  | 'execute'
  | 'jog'
  | 'tables'
  | 'utilities'
  | 'parameters'
  | 'dnc';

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
      mode('simulate', enterSimulate),
      mode('edit', enterEdit),
      mode('jog', () => open(jogMenu())),
      mode('tables', () => open(tablesMenu())),
      mode('utilities', () => open(utilitiesMenu())),
      mode('status', enterStatus),
      mode('plc', enterPlc),
      null, // SCREEN EDITOR
      mode('parameters', () => open(parametersMenu())),
      mode('diagnosis', enterDiagnosis),
      mode('dnc', () => open(dncMenu())),
    ],
  };
}
