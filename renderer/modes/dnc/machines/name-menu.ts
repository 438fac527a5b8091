import { machineNameSchema } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import type { Menu } from '../../../screen/menu';
import { goUp, whenDone } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import { followRenaming } from '../chosen-machine';
import { changeMachine } from './change-machine';

export function nameMenu(initial: string, onNamed: (name: string) => Promise<void>): Menu {
  return {
    hint: text('panel:hint.enter'),
    prompt: {
      label: text('panel:machines.name'),
      initial,
      async submit(typed) {
        const { data: name } = machineNameSchema.safeParse(typed);
        if (name !== undefined) await onNamed(name);
        else refuse(text('panel:machines.badName', { most: machineNameSchema.maxLength ?? 0 }));
      },
    },
  };
}

async function rename(machine: string, name: string): Promise<{ ok: boolean }> {
  const outcome = await changeMachine(machine, (profile) => ({ ...profile, name }));
  // Even if the operator has moved on, or the next key would act on another machine.
  if (outcome.ok) followRenaming(machine, name);
  return outcome;
}

export function renameMenu(machine: string): Menu {
  return nameMenu(machine, (name) => whenDone(rename(machine, name), goUp));
}
