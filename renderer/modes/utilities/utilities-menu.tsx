import { text } from '#core/messages/catalogue';
import { type Menu, softkey, softkeysOf } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { PROGRAM_CURSOR_KEYS } from '../../screen/program-cursor';
import { send } from '../../screen/report';
import { copyMenu } from './copy-menu';
import { deleteMenu } from './delete-menu';
import { directoryMenu } from './directory-menu';
import { protectionsMenu } from './protections-menu';
import { renameMenu } from './rename-menu';
import { UtilitiesScreen } from './UtilitiesScreen';

const serviceKey = softkeysOf('service');

export function utilitiesMenu(): Menu {
  send({ type: 'rescanPrograms' });
  return {
    title: text('panel:softkey.utilities'),
    view: <UtilitiesScreen />,
    hint: text('panel:hint.utilities'),
    keys: PROGRAM_CURSOR_KEYS,
    softkeys: ({ host }) => [
      serviceKey('directory', () => open(directoryMenu())),
      softkey('copy', () => open(copyMenu())),
      softkey('delete', () => open(deleteMenu())),
      softkey('rename', () => open(renameMenu())),
      serviceKey('protections', () => open(protectionsMenu())),
      null, // CHANGE DATE: the clock is the computer's.
      host.desktop ? softkey('openFolder', () => send({ type: 'showProgramFolder' })) : null,
    ],
  };
}
