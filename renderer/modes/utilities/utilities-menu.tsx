import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { PROGRAM_CURSOR_KEYS } from '../../screen/program-cursor';
import { send } from '../../screen/report';
import { exportPointedProgram, importChosenFiles } from './files';
import { UtilitiesScreen } from './UtilitiesScreen';

function copyMenu(): Menu {
  return {
    hint: text('panel:hint.copy'),
    keys: PROGRAM_CURSOR_KEYS,
    softkeys: ({ directory }) => [
      softkey('import', importChosenFiles),
      directory.length > 0 ? softkey('export', exportPointedProgram) : null,
    ],
  };
}

export function utilitiesMenu(): Menu {
  return {
    title: text('panel:softkey.utilities'),
    view: <UtilitiesScreen />,
    hint: text('panel:hint.utilities'),
    keys: PROGRAM_CURSOR_KEYS,
    softkeys: ({ host }) => [
      null, // DIRECTORY
      softkey('copy', () => open(copyMenu())),
      null, // DELETE
      null, // RENAME
      null, // PROTECTIONS
      null, // CHANGE DATE
      host.desktop ? softkey('openFolder', () => send({ type: 'showProgramFolder' })) : null,
    ],
  };
}
