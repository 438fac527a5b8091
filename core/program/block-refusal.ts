import { Refusal } from '#core/messages/refusal';
import type { Diagnostic } from './diagnostic';

/** A request refused because of a faulty block. */
export class BlockRefusal extends Refusal {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message.key, diagnostic.message.values);
    this.diagnostic = diagnostic;
  }
}
