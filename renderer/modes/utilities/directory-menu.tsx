import { text } from '#core/messages/catalogue';
import { type Menu, type Softkey, softkeysOf } from '../../screen/menu';
import { redrawSoftkeys, replace } from '../../screen/navigation';
import { PROGRAM_CURSOR_KEYS, useShowsHidden } from '../../screen/program-cursor';
import { send } from '../../screen/report';
import { subroutineCursor, SubroutineList } from './SubroutineList';

const softkey = softkeysOf('service');

type Directory = 'memory' | 'subroutines';

function toggleHidden(): void {
  useShowsHidden.setState((shows) => !shows, true);
  redrawSoftkeys();
}

export function directoryMenu(shown: Directory = 'memory'): Menu {
  send({ type: 'rescanPrograms' });
  const choice = (name: Directory): Softkey =>
    softkey(name, () => replace(directoryMenu(name)), { lit: name === shown });
  return {
    ...(shown === 'memory'
      ? { keys: PROGRAM_CURSOR_KEYS }
      : { keys: subroutineCursor.keys, view: <SubroutineList /> }),
    hint: text(`service:hint.${shown}`),
    softkeys: () => [
      choice('memory'),
      null, // HARD DISK
      null, // SERIAL LINE
      choice('subroutines'),
      null,
      null,
      shown === 'memory'
        ? softkey('showHidden', toggleHidden, { lit: useShowsHidden.getState() })
        : null,
    ],
  };
}
