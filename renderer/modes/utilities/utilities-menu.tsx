import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { PROGRAM_CURSOR_KEYS } from '../../screen/program-cursor';
import { send } from '../../screen/report';
import { copyMenu } from './copy-menu';
import { UtilitiesScreen } from './UtilitiesScreen';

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
