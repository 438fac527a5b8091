import { text } from '#core/messages/catalogue';
import { currentMenu, useNavigation } from '../screen/navigation';
import { clearReport, refuse, send } from '../screen/report';
import { ask, connection, onStationChange } from '../station/station';
import { HeldKeys, type JogKey } from './held-keys';

/** Only a press can be refused for a reason that the operator needs to read. */
export const heldKeys = new HeldKeys((request) =>
  request.type === 'pressJog' ? send(request) : void ask(request),
);

function mayJog(): boolean {
  const { jogs } = currentMenu();
  if (jogs) clearReport();
  else refuse(text('panel:report.jogInJog'));
  return jogs;
}

export function pressJogKey(holder: string, key: JogKey): void {
  if (mayJog()) heldKeys.press(holder, key);
}

export function turnHandwheel(clicks: number): void {
  if (mayJog()) send({ type: 'turnHandwheel', clicks });
}

/** Stops manual motion whenever a key's release might never be seen, and on leaving JOG. */
export function guardJogging(): void {
  const stop = (): void => {
    if (currentMenu().jogs) heldKeys.stop();
  };
  window.addEventListener('blur', stop);
  window.addEventListener('pagehide', stop);
  document.addEventListener('visibilitychange', stop);

  useNavigation.subscribe((now, before) => {
    if (before.menu.jogs && !now.menu.jogs) heldKeys.stop();
  });
  onStationChange(() => {
    if (connection() === 'lost' && heldKeys.anyDown) heldKeys.stop();
  });
}
