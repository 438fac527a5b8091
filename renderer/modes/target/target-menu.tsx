import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import type { Menu, Softkey } from '../../screen/menu';
import { confirm } from '../../screen/navigation';
import { send } from '../../screen/report';
import { station } from '../../station/station';
import { candidatesIn, TargetScreen } from './TargetScreen';

function key(name: 'choose' | 'arm' | 'disarm' | 'simulated', press: () => void): Softkey {
  return { label: text(`target:softkey.${name}`), press };
}

function chooseTarget(machine: string): void {
  send({ type: 'chooseTarget', machine: machine === SIMULATED ? null : machine });
}

function askToArm(machine: string): void {
  confirm(text('target:confirm', { machine }), () => send({ type: 'armTarget', armed: true }));
}

export function targetMenu(): Menu {
  const cursor = createCursor(() => candidatesIn(station().dnc).length);
  const choose = (): void =>
    chooseTarget(candidatesIn(station().dnc)[cursor.index()]?.name ?? SIMULATED);
  cursor.moveTo(
    candidatesIn(station().dnc).findIndex(({ name }) => name === station().target?.machine),
  );
  return {
    title: text('target:title'),
    view: <TargetScreen cursor={cursor} />,
    hint: text('target:hint'),
    keys: { ...cursor.keys, enter: choose },
    softkeys: ({ target }) => [
      key('choose', choose),
      null,
      target && !target.isArmed ? key('arm', () => askToArm(target.machine)) : null,
      target?.isArmed ? key('disarm', () => send({ type: 'armTarget', armed: false })) : null,
      null,
      null,
      target && key('simulated', () => chooseTarget(SIMULATED)),
    ],
  };
}
