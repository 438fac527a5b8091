import type { Message, MessageKey, MessageValues } from './catalogue';

/** Thrown when a request cannot be met, for a reason that the user should read. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(key: MessageKey, values?: MessageValues) {
    super(key);
    this.reason = { key, values };
  }
}
