import { join } from 'node:path';
import {
  FIRST_PREFERENCES,
  type Preferences,
  preferencesSchema,
} from '#core/control/protocol/preferences';
import type { Message } from '#core/messages/catalogue';
import { StoredFile } from './stored-file';

export function openPreferences(
  dataFolder: string,
  notify: (notice: Message) => void,
): StoredFile<Preferences> {
  const format = { version: 1, schema: preferencesSchema, initial: FIRST_PREFERENCES };
  return new StoredFile(join(dataFolder, 'display.json'), format, notify);
}
