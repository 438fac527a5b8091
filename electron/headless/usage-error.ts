import { Refusal } from '#core/messages/refusal';

/** The command line itself is at fault, rather than a program or a transfer. */
export class UsageError extends Refusal {}
