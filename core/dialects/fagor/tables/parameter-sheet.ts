import type { ParameterDefinition } from '#core/machine/parameters';
import { numberIn, type Quantity, readValue, show, showBriefly } from './quantity';
import { RowError, type Sheet } from './sheet';

const BAD_ROW = '0121';

/** The control takes these words in every language. */
export const YES_NO = ['NO', 'YES'];

const NAME = /^\s*P?\s*(\d+)\s*=?\s*/;

export type ParameterValues = Readonly<Record<string, number>>;
export type ParameterDefinitions = Readonly<Record<string, ParameterDefinition>>;

export function inNumberOrder(definitions: ParameterDefinitions): [string, ParameterDefinition][] {
  return Object.entries(definitions).sort(([, a], [, b]) => a.number - b.number);
}

/** `length` tells how lengths and feeds are shown. */
export function quantityOf({ kind, least, most }: ParameterDefinition, length: Quantity): Quantity {
  const isMeasured = kind === 'length' || kind === 'feed';
  return { ...(isMeasured ? length : { scale: 1, decimals: 0 }), least, most };
}

/** One group of machine parameters. */
export function parameterSheet(
  definitions: ParameterDefinitions,
  values: ParameterValues,
  length: Quantity,
): Sheet<ParameterValues> {
  const parameters = inNumberOrder(definitions).map(([key, definition], index) => {
    const quantity = quantityOf(definition, length);
    return { ...definition, key, index, quantity, value: values[key] ?? definition.initial };
  });

  function named(line: string): (typeof parameters)[number] & { valueStart: number } {
    const name = NAME.exec(line.toUpperCase());
    if (!name) throw new RowError(BAD_ROW, 1, 'tables:error.parameterForm');
    const number = Number(name[1]);
    const parameter = parameters.find((candidate) => candidate.number === number);
    if (!parameter) throw new RowError(BAD_ROW, 1, 'tables:error.noSuchParameter', { number });
    return { ...parameter, valueStart: name[0].length };
  }

  return {
    letters: ['='],
    rows: parameters.map(({ number, kind, value, quantity }) => {
      const word = kind === 'yesNo' ? YES_NO[value] : undefined;
      return {
        name: `P${number}`,
        cells: [word ?? show(value, quantity)],
        line: `P${number} = ${word ?? showBriefly(value, quantity)}`,
      };
    }),
    find: (name) => named(name).index,
    read(line) {
      const { key, index, name, kind, quantity, value, valueStart } = named(line);
      const column = valueStart + 1;
      const word = line.slice(valueStart).trim().toUpperCase();
      const isWord = kind === 'yesNo' && YES_NO.includes(word);
      const typed = isWord ? YES_NO.indexOf(word) : numberIn(word);
      if (typed === undefined) {
        const wanted = kind === 'yesNo' ? 'yesOrNo' : 'notNumber';
        throw new RowError(BAD_ROW, column, `tables:error.${wanted}`, { name });
      }
      const edited = readValue({ name, typed, column }, quantity, value, BAD_ROW);
      return { index, edit: { ...values, [key]: edited } };
    },
    clear(indices) {
      const cleared = parameters.filter(({ index }) => indices.includes(index));
      return {
        ...values,
        ...Object.fromEntries(cleared.map(({ key, initial }) => [key, initial])),
      };
    },
  };
}
