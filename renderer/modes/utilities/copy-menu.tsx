import { isUnderWay } from '#core/control/protocol/dnc-protocol';
import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import { type Menu, softkey, type Softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { pickProgram, programPicker } from '../../screen/program-picker';
import { send } from '../../screen/report';
import { transferOf } from '../dnc/chosen-machine';
import { CopyScreen } from './CopyScreen';
import { exportPointedProgram, importChosenFiles } from './files';
import { checkPluggedIn, fromLineMenu, toLineMenu } from './serial-copy';

/** A key that acts on the program that was typed, or else on the yellow one. */
function programKey(
  name: 'export' | 'in',
  work: (number: number) => void | Promise<void>,
): Softkey {
  return softkey(name, async () => {
    const number = pickProgram(useEditor.getState().line);
    if (number !== undefined) await work(number);
  });
}

function copyFromLine(): void {
  if (checkPluggedIn()) open(fromLineMenu());
}

const copyProgram = (number: number): void => open(toLineMenu(number));

export function copyMenu(): Menu {
  return {
    ...programPicker(copyProgram),
    view: <CopyScreen />,
    hint: text('panel:hint.copy'),
    softkeys({ directory, dnc }) {
      const transfer = transferOf(dnc, SIMULATED);
      const isBusy = transfer !== undefined && isUnderWay(transfer);
      const hasPrograms = directory.length > 0;
      return [
        softkey('import', importChosenFiles),
        hasPrograms ? programKey('export', exportPointedProgram) : null,
        isBusy ? null : softkey('serialLine', copyFromLine),
        hasPrograms && !isBusy ? programKey('in', copyProgram) : null,
        null,
        isBusy ? softkey('abort', () => send({ type: 'abortTransfer', machine: SIMULATED })) : null,
      ];
    },
  };
}
