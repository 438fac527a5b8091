import { z } from 'zod';
import type { Message, MessageKey } from '#core/messages/catalogue';

/** Logs hold keys rather than texts, so that they follow the language. */
export const messageSchema: z.ZodType<Message> = z.strictObject({
  // A key that a later version has dropped is shown as it is, rather than costing the whole log.
  key: z.custom<MessageKey>((key) => typeof key === 'string'),
  values: z
    .record(
      z.string(),
      z.union([
        z.string(),
        z.number(),
        z.lazy(() => messageSchema),
        z.lazy(() => messageSchema.array()),
      ]),
    )
    .optional(),
});
