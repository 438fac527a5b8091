import { z } from 'zod';
import { FIRST_MACHINE } from '#core/control/first-start';
import { BLANK_MEMORY, type Memory, memorySchema } from '#core/control/memory';
import type { LogEntry } from '#core/control/protocol/dnc-protocol';
import {
  type EditorParameters,
  editorParametersSchema,
} from '#core/control/protocol/edit-protocol';
import {
  FIRST_PREFERENCES,
  type Preferences,
  preferencesSchema,
} from '#core/control/protocol/preferences';
import type { ErrorEntry } from '#core/control/protocol/service-protocol';
import type { Profile } from '#core/dnc/profile';
import type { Machine } from '#core/machine/machine';
import { machineSchema } from '#core/machine/schemas';
import { LOG_FORMAT, MACHINES_FORMAT } from './dnc-files';
import { messageSchema } from './message-schema';
import type { StoredFormat } from './stored-file';

/** What the data folder's JSON files hold. A backup holds the same. */
export interface StoredValues {
  readonly machine: Machine;
  readonly memory: Memory;
  /** The controls at the far ends of serial lines. */
  readonly machines: readonly Profile[];
  readonly log: readonly LogEntry[];
  readonly errors: readonly ErrorEntry[];
  readonly display: Preferences;
  readonly editor: EditorParameters;
}
export type StoredName = keyof StoredValues;

const errorEntrySchema = z.strictObject({
  time: z.number(),
  code: z.string().nullable(),
  program: z.int().nullable(),
  file: z.string(),
  line: z.int(),
  message: messageSchema,
});

export const STORED_FORMATS: { readonly [Name in StoredName]: StoredFormat<StoredValues[Name]> } = {
  machine: { version: 1, schema: machineSchema, initial: FIRST_MACHINE },
  memory: { version: 1, schema: memorySchema, initial: BLANK_MEMORY },
  machines: MACHINES_FORMAT,
  log: LOG_FORMAT,
  errors: { version: 1, schema: z.array(errorEntrySchema), initial: [] },
  display: { version: 1, schema: preferencesSchema, initial: FIRST_PREFERENCES },
  editor: {
    version: 1,
    schema: editorParametersSchema,
    initial: { numbersBlocks: false, start: 0, step: 10, untaughtAxes: [] },
  },
};

export const STORED_NAMES = Object.keys(STORED_FORMATS) as StoredName[];

export const storedFileName = (name: StoredName): string => `${name}.json`;

/** One value for each file. */
export function storedValues(
  valueOf: <Name extends StoredName>(name: Name) => StoredValues[Name],
): StoredValues {
  return {
    machine: valueOf('machine'),
    memory: valueOf('memory'),
    machines: valueOf('machines'),
    log: valueOf('log'),
    errors: valueOf('errors'),
    display: valueOf('display'),
    editor: valueOf('editor'),
  };
}
