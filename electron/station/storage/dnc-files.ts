import { z } from 'zod';
import type { LogEntry } from '#core/control/protocol/dnc-protocol';
import { FIRST_MACHINES, machineListSchema } from '#core/dnc/machine-list';
import type { Profile } from '#core/dnc/profile';
import { messageSchema } from './message-schema';
import type { StoredFormat } from './stored-file';

export const MACHINES_FILE = 'machines.json';

export const MACHINES_FORMAT: StoredFormat<readonly Profile[]> = {
  version: 1,
  schema: machineListSchema,
  initial: FIRST_MACHINES,
};

/** This path is read from, so an edited log must not lead it out of the folder. */
const EARLIER_VERSION = /^earlier\/\w[\w.-]*$/;

const receptionSchema = z.union([
  z.strictObject({ kind: z.enum(['new', 'unchanged']), number: z.int() }),
  z.strictObject({
    kind: z.literal('replaced'),
    number: z.int(),
    earlier: z.string().regex(EARLIER_VERSION),
  }),
  z.strictObject({ kind: z.literal('partial'), path: z.string() }),
]);

const entrySchema = z.strictObject({
  id: z.int(),
  time: z.number(),
  machine: z.string(),
  kind: z.enum(['send', 'drip', 'live', 'receive', 'cableTest']),
  program: z.int().nullable(),
  table: z.string().max(20).optional(),
  outcome: z.enum(['done', 'aborted', 'failed']),
  bytes: z.int(),
  line: z.int(),
  failure: messageSchema.nullable(),
  reception: receptionSchema.nullable(),
});

export const LOG_FORMAT: StoredFormat<readonly LogEntry[]> = {
  version: 1,
  schema: z.array(entrySchema),
  initial: [],
};
