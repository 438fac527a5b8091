import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { type Command, pressCommand } from '../input/keys';
import type { CursorKey } from '../screen/menu';
import { Icon } from './Icon';
import { Key, type KeyCapProps } from './Key';

interface CommandKeyProps extends Omit<KeyCapProps, 'name'> {
  readonly command: Exclude<Command, 'backspace' | 'blank' | 'restart'>;
}

export function CommandKey({ command, ...cap }: CommandKeyProps): ReactNode {
  const name = text(`panel:key.${command}`);
  return <Key name={name} tone="dark" data-worded onPress={() => pressCommand(command)} {...cap} />;
}

export function ArrowKey({ command }: { readonly command: CursorKey }): ReactNode {
  return (
    <CommandKey command={command} tone="grey" data-worded={false}>
      <Icon name={command} />
    </CommandKey>
  );
}
