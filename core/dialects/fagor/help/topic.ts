import type { KeyIn, Message, MessageValues } from '#core/messages/catalogue';
import type { Field, Form } from './forms';
import type { NameAfter, TermName } from './terms';

export type Fact = NameAfter<'fact'>;

/** What HELP says of one word. */
export interface Topic {
  /** The word without its value, such as `G02`, `I` or `GOTO`. */
  readonly name: string;
  readonly title: Message;
  readonly paragraphs: readonly Message[];
  /** How it is written. Square brackets mark what may be left out. */
  readonly format?: string;
  readonly facts?: readonly Fact[];
  /** The cycle or pattern that it defines, or of which it is a parameter. */
  readonly form?: Form;
  readonly field?: Field;
}

export function helpText(key: KeyIn<'help'>, values?: MessageValues): Message {
  return { key: `help:${key}`, values };
}

export function termTopic(name: string, term: TermName, values?: MessageValues): Topic {
  return {
    name,
    title: helpText(`name.${term}`),
    paragraphs: [helpText(`meaning.${term}`, values)],
  };
}

export function factsOf(candidates: Partial<Record<Fact, unknown>>): Fact[] {
  return (Object.keys(candidates) as Fact[]).filter((fact) => candidates[fact]);
}
