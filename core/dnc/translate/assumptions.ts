import type { KeyIn, Message, MessageValues } from '#core/messages/catalogue';
import { BlockRefusal } from '#core/program/block-refusal';
import type { Place } from '#core/program/fault';

type Suffix<
  Prefix extends string,
  Key = KeyIn<'translation'>,
> = Key extends `${Prefix}.${infer Name}` ? Name : never;

/** A loop over a table could read hundreds of values. Nobody would check them all. */
const MOST_OF_A_KIND = 60;

/** What a translation takes for granted, each thing once. */
export class Assumptions {
  private readonly byKind = new Map<string, Map<string, Message>>();

  /** Of several about the same subject, the first counts. */
  add(kind: Suffix<'assume'>, subject = '', values?: MessageValues): void {
    const ofKind = this.byKind.get(kind) ?? new Map<string, Message>();
    this.byKind.set(kind, ofKind);
    if (ofKind.has(subject)) return;
    if (ofKind.size < MOST_OF_A_KIND)
      ofKind.set(subject, { key: `translation:assume.${kind}`, values });
    else ofKind.set('', { key: 'translation:assume.more' });
  }

  list(): Message[] {
    return [...this.byKind.values()].flatMap((ofKind) => [...ofKind.values()]);
  }
}

export function refusalAt(
  { program, line, column }: Place,
  reason: Suffix<'refuse'>,
  values?: MessageValues,
): BlockRefusal {
  const message: Message = { key: `translation:refuse.${reason}`, values };
  const code = 'not-translatable';
  return new BlockRefusal({ severity: 'error', code, file: program.name, line, column, message });
}
