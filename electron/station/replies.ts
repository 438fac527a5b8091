import type { Reply } from '#core/control/protocol/station-protocol';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { BlockRefusal } from '#core/program/block-refusal';
import { errorDetail } from './files';

/** What to tell the user about anything thrown. What is no refusal is a bug, and is logged too. */
export function reasonFor(error: unknown): Message {
  if (error instanceof Refusal) return error.reason;
  console.error(error);
  return { key: 'station:fault.internal', values: { detail: errorDetail(error) } };
}

/** Does some work and gives its outcome as plain data, which can cross to a thread or a page. */
export async function replyOf<Answer>(
  work: () => Answer | Promise<Answer>,
): Promise<Reply<Answer>> {
  try {
    return { ok: true, answer: await work() };
  } catch (error) {
    const reason = reasonFor(error);
    return error instanceof BlockRefusal
      ? { ok: false, reason, diagnostic: error.diagnostic }
      : { ok: false, reason };
  }
}

/** The reverse of `replyOf`. */
export function answerIn<Answer>(reply: Reply<Answer>): Answer {
  if (reply.ok) return reply.answer;
  const { reason, diagnostic } = reply;
  throw diagnostic ? new BlockRefusal(diagnostic) : new Refusal(reason.key, reason.values);
}
