import type { Values } from '#core/machine/machine';
import { LOCAL_COUNT } from '../flow/parameters';
import { NUMBER_PATTERN } from './quantity';
import { RowError, type Sheet } from './sheet';

const BAD_ROW = '0121';

export interface ValueRange {
  readonly first: number;
  readonly count: number;
}

/** The arithmetic parameters, by whom they belong to. */
export const VALUE_RANGES = {
  local: { first: 0, count: LOCAL_COUNT },
  global: { first: 100, count: 200 },
  user: { first: 1000, count: 256 },
  builder: { first: 2000, count: 256 },
} as const satisfies Record<string, ValueRange>;

const DECIMALS = 5;
/** Outside these, five decimals would show too little or too much. */
const PLAIN = { least: 0.001, most: 1e15 } as const;

const NAME = /^\s*P?\s*(\d+)\s*=?\s*/i;
const VALUE = new RegExp(String.raw`^${NUMBER_PATTERN}(?:\s*E\s*[+-]?\s*\d+)?$`, 'i');

/** As the control shows it: `5`, `41.97230` or `0.23476 E-3`. */
export function showValue(value: number): string {
  const size = Math.abs(value);
  if (size < PLAIN.most && Number.isInteger(value)) return String(value);
  if (size < PLAIN.most && size >= PLAIN.least) return value.toFixed(DECIMALS);
  const [digits = '', power] = size.toExponential(DECIMALS - 1).split('e');
  return `${value < 0 ? '-' : ''}0.${digits.replace('.', '')} E${Number(power) + 1}`;
}

const numberOf = (shown: string): number => Number(shown.replace(/\s/g, ''));

/** One range of the arithmetic parameters. An edit holds only the values that it changes. */
export function valueSheet({ first, count }: ValueRange, values: Values): Sheet<Values> {
  function named(line: string): { index: number; end: number } {
    const name = NAME.exec(line);
    const index = Number(name?.[1]) - first;
    if (name && index >= 0 && index < count) return { index, end: name[0].length };
    const range = { first: `P${first}`, last: `P${first + count - 1}` };
    throw new RowError(BAD_ROW, 1, 'tables:error.noSuchRow', range);
  }

  return {
    letters: ['P', '='],
    rows: Array.from({ length: count }, (_, index) => {
      const [name, shown] = [`P${first + index}`, showValue(values[first + index] ?? 0)];
      return { name, cells: [shown], line: `${name} = ${shown}` };
    }),
    find: (name) => named(name).index,
    read(line) {
      const { index, end } = named(line);
      const number = first + index;
      const word = line.slice(end).trim();
      const typed = VALUE.test(word) ? numberOf(word) : NaN;
      if (!Number.isFinite(typed)) {
        throw new RowError(BAD_ROW, end + 1, 'tables:error.notNumber', { name: `P${number}` });
      }
      // A value typed just as it is shown keeps its hidden digits.
      const current = values[number] ?? 0;
      return {
        index,
        edit: { [number]: typed === numberOf(showValue(current)) ? current : typed },
      };
    },
    clear: (indices) => Object.fromEntries(indices.map((index) => [first + index, 0])),
  };
}
