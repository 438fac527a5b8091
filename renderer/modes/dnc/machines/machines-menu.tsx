import { CONTROL_KINDS, type ControlKind, presetFor } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../../screen/menu';
import { confirm, open, replace, whenDone } from '../../../screen/navigation';
import { attempt, send } from '../../../screen/report';
import { Overview } from '../../../screen/widgets/Overview';
import { chooseMachine, chosenMachine, MACHINE_CURSOR_KEYS } from '../chosen-machine';
import { MachineList } from '../MachineList';
import { nameMenu, renameMenu } from './name-menu';
import { settingsMenu } from './settings-menu';

function addMachine(kind: ControlKind, name: string): Promise<void> {
  return whenDone(attempt({ type: 'saveMachine', profile: presetFor(kind, name) }), () => {
    chooseMachine(name);
    replace(settingsMenu());
  });
}

export function newMachineMenu(): Menu {
  const title = text('panel:softkey.newMachine');
  return {
    title,
    view: <Overview />,
    hint: text('panel:hint.presets'),
    softkeys: () =>
      CONTROL_KINDS.map((kind) => ({
        label: text(`panel:control.${kind}`),
        summary: text(`panel:summary.${kind}`),
        press: () =>
          replace({
            ...nameMenu('', (name) => addMachine(kind, name)),
            title,
            view: <MachineList />,
          }),
      })),
  };
}

export function openSettingsOrNew(): void {
  open(chosenMachine() ? settingsMenu() : newMachineMenu());
}

function confirmDeleting(machine: string): void {
  confirm(text('panel:machines.confirmDelete', { machine }), () =>
    send({ type: 'deleteMachine', machine }),
  );
}

export function machinesMenu(): Menu {
  return {
    title: text('panel:softkey.machines'),
    view: <MachineList />,
    hint: text('panel:hint.dnc'),
    keys: { ...MACHINE_CURSOR_KEYS, enter: openSettingsOrNew },
    softkeys() {
      const add = softkey('newMachine', () => open(newMachineMenu()));
      const machine = chosenMachine();
      if (!machine) return [add];
      return [
        add,
        softkey('settings', () => open(settingsMenu())),
        softkey('rename', () => open(renameMenu(machine.name))),
        softkey('delete', () => confirmDeleting(machine.name)),
      ];
    },
  };
}
