import { isUnderWay, type Transfer } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey, type Softkeys } from '../../screen/menu';
import { confirm, open } from '../../screen/navigation';
import { refuse, send } from '../../screen/report';
import { targetMenu } from '../target/target-menu';
import { chosenMachine, MACHINE_CURSOR_KEYS, transferOf } from './chosen-machine';
import { DncScreen } from './DncScreen';
import { logMenu } from './log/log-menu';
import { changeMachine } from './machines/change-machine';
import { machinesMenu, newMachineMenu, openSettingsOrNew } from './machines/machines-menu';
import { monitorMenu } from './monitor/monitor-menu';
import { dripMenu, sendMenu } from './send-menu';
import { translateMenu } from './translate-menu';

type LineKeyName = 'dncOn' | 'send' | 'dripFeed' | 'receive' | 'cableTest';

/** A key whose work needs the machine to have a port. */
function lineKey(name: LineKeyName, { port }: Profile, work: Softkey['press']): Softkey {
  return softkey(name, port === '' ? () => refuse(text('panel:dnc.advice.noPort')) : work);
}

function listeningKeys(machine: Profile): Softkeys {
  const listen = (isListening: boolean) => async (): Promise<void> => {
    await changeMachine(machine.name, (profile) => ({ ...profile, isListening }));
  };
  return [
    { ...lineKey('dncOn', machine, listen(true)), lit: machine.isListening },
    softkey('dncOff', listen(false)),
  ];
}

function startingKeys(machine: Profile): Softkeys {
  return [
    lineKey('send', machine, () => open(sendMenu(machine.name))),
    lineKey('dripFeed', machine, () => open(dripMenu(machine.name))),
    lineKey('receive', machine, () => send({ type: 'receive', machine: machine.name })),
    null,
  ];
}

/** ABORT has a place of its own, so that a late press starts nothing. */
function runningKeys({ machine, kind, state }: Transfer): Softkeys {
  const paused = state !== 'paused';
  const pause = softkey(paused ? 'pause' : 'resume', () =>
    send({ type: 'pauseTransfer', machine, paused }),
  );
  return [
    null,
    kind === 'send' || kind === 'drip' ? pause : null,
    null,
    softkey('abort', () => send({ type: 'abortTransfer', machine })),
  ];
}

function cableTestKey(machine: Profile): Softkey {
  return lineKey('cableTest', machine, () =>
    confirm(text('panel:dnc.confirmCableTest'), () =>
      send({ type: 'testCable', machine: machine.name }),
    ),
  );
}

export function dncMenu(): Menu {
  return {
    title: text('panel:softkey.dnc'),
    view: <DncScreen />,
    hint: text('panel:hint.dnc'),
    keys: { ...MACHINE_CURSOR_KEYS, enter: openSettingsOrNew },
    softkeys({ dnc }) {
      const translate = softkey('translate', () => open(translateMenu()));
      const log = softkey('log', () => open(logMenu()));
      const machine = chosenMachine();
      if (!machine) {
        // F1 and F2 are DNC ON and DNC OFF.
        return [null, null, softkey('newMachine', () => open(newMachineMenu())), translate, log];
      }
      const transfer = transferOf(dnc, machine.name);
      const isBusy = transfer !== undefined && isUnderWay(transfer);
      return [
        ...listeningKeys(machine),
        ...(isBusy ? runningKeys(transfer) : startingKeys(machine)),
        softkey('machines', () => open(machinesMenu())),
        translate,
        softkey('monitor', () => open(monitorMenu(machine.name))),
        isBusy ? null : cableTestKey(machine),
        log,
        softkey('target', () => open(targetMenu())),
      ];
    },
  };
}
