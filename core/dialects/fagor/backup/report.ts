import type { Message } from '#core/messages/catalogue';

export interface BackupReport {
  readonly taken: Message[];
  /** What will not work here as it does on the machine. */
  readonly cautions: Message[];
  readonly leftOut: Message[];
}

/** Names such as X, T5 or MX4, which are written alike in every language. */
export function listOf(names: Iterable<string>, most = 12): string {
  const all = [...names];
  return [...all.slice(0, most), ...(all.length > most ? ['…'] : [])].join(', ');
}
