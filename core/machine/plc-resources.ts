import { Refusal } from '#core/messages/refusal';

/** The highest of each kind. Beyond the user's 499 registers come those shared with the control. */
export const LAST_RESOURCE = { I: 512, O: 512, M: 5957, R: 565, T: 512, C: 256 } as const;
export type ResourceKind = keyof typeof LAST_RESOURCE;

/** MSG1 to MSG255 are other names of the marks from M4000 on. */
export const MESSAGE_MARKS = { first: 4000, count: 255 } as const;

export const WORD_BITS = 32;

/** A word may be given with a sign or without. */
export const WORD_RANGE = [-(2 ** (WORD_BITS - 1)), 2 ** WORD_BITS - 1] as const;

export function isResource(name: string): boolean {
  return /^[IOMRTC]\d+$/.test(name);
}

export const kindOf = (name: string): ResourceKind => name.charAt(0) as ResourceKind;
export const numberOf = (name: string): number => Number(name.slice(1));

export function isBit(name: string): boolean {
  return ['I', 'O', 'M'].includes(kindOf(name));
}

/** The number of the message that a mark shows, if it shows one. */
export function messageOf(name: string): number | undefined {
  const number = numberOf(name) - MESSAGE_MARKS.first + 1;
  return kindOf(name) === 'M' && number >= 1 && number <= MESSAGE_MARKS.count ? number : undefined;
}

/** The names of so many resources in a row. Refuses those that do not exist. */
export function resourcesFrom(name: string, count = 1): string[] {
  const [kind, first] = [kindOf(name), numberOf(name)];
  const last = LAST_RESOURCE[kind];
  if (first < 1 || first + count - 1 > last)
    throw new Refusal('service:plc.noSuchResource', { first: `${kind}1`, last: `${kind}${last}` });
  return Array.from({ length: count }, (_, index) => `${kind}${first + index}`);
}

export function requireValueFits(name: string, value: number): void {
  if (isBit(name)) requireWithin(name, value, 0, 1);
  else requireWithin(name, value, ...WORD_RANGE);
}

export function withBit(name: string, word: number, bit: number, value: number): number {
  if (kindOf(name) !== 'R' || bit < 0 || bit >= WORD_BITS)
    throw new Refusal('service:plc.noSuchBit');
  requireWithin(`B${bit}${name}`, value, 0, 1);
  return value ? word | (1 << bit) : word & ~(1 << bit);
}

function requireWithin(name: string, value: number, least: number, most: number): void {
  if (value < least || value > most)
    throw new Refusal('service:plc.outOfRange', { name, least, most });
}
