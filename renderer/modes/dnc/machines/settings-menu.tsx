import type { Profile } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../../screen/cursor';
import { type Menu, softkey } from '../../../screen/menu';
import { goUp, open, whenDone } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import { chosenMachine } from '../chosen-machine';
import { changeMachine } from './change-machine';
import { renameMenu } from './name-menu';
import { openPortMenu } from './port-menu';
import { FIELDS, type NumberSetting, SETTINGS } from './settings';
import { SettingsScreen } from './SettingsScreen';

function numberMenu(machine: string, field: keyof Profile, setting: NumberSetting): Menu {
  const values = { setting: text(`panel:setting.${field}`), ...setting.range };
  return {
    hint: text('panel:hint.enter'),
    prompt: {
      label: text('panel:settings.prompt', values),
      async submit(typed) {
        const change = setting.read(typed);
        if (change) {
          await whenDone(
            changeMachine(machine, (profile) => ({ ...profile, ...change })),
            goUp,
          );
        } else refuse(text('panel:settings.outOfRange', values));
      },
    },
  };
}

/** The chosen machine's settings. */
export function settingsMenu(): Menu {
  const cursor = createCursor(() => FIELDS.length);

  /** Steps a choice, and offers anything else for typing. */
  async function modify(by: 1 | -1): Promise<void> {
    const machine = chosenMachine();
    const field = FIELDS[cursor.index()];
    if (!machine || !field) return;
    const setting = SETTINGS[field];
    switch (setting.kind) {
      case 'choice':
        await changeMachine(machine.name, (profile) => setting.step(profile, by));
        break;
      case 'number':
        open(numberMenu(machine.name, field, setting));
        break;
      case 'name':
        open(renameMenu(machine.name));
        break;
      case 'port':
        await openPortMenu(machine.name);
    }
  }

  const forward = (): Promise<void> => modify(1);
  return {
    title: text('panel:softkey.settings'),
    view: <SettingsScreen cursor={cursor} />,
    hint: text('panel:hint.settings'),
    keys: { ...cursor.keys, left: () => modify(-1), right: forward, enter: forward },
    softkeys() {
      const machine = chosenMachine();
      if (!machine) return [];
      return [softkey('port', () => openPortMenu(machine.name)), softkey('modify', forward)];
    },
  };
}
