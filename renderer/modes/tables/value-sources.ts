import { LOCAL_TABLES } from '#core/dialects/fagor/tables/files/names';
import { VALUE_RANGES, valueSheet } from '#core/dialects/fagor/tables/value-sheet';
import type { Values } from '#core/machine/machine';
import { text } from '#core/messages/catalogue';
import type { SheetSource } from './sheet-source';

const FILES = { global: 'GUP', user: 'USP', builder: 'OEP', local: 'LP0' } as const;

/** A program may call P0 to P25 by these. */
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function valueSource(owner: keyof typeof VALUE_RANGES): SheetSource<Values> {
  return {
    title: text(`tables:softkey.${owner}`),
    hint: text('panel:hint.table'),
    file: FILES[owner],
    keys: 'table',
    row: { label: text('tables:row.parameter'), letter: 'P' },
    sheet: ({ values }) => valueSheet(VALUE_RANGES[owner], values),
    columns: () => [
      { heading: text('tables:row.parameter'), width: 10 },
      { heading: text('panel:parameter.value'), kind: 'number', width: 22 },
      { heading: '' },
    ],
    cells: ({ name, cells }) => [name, ...cells, ''],
    request: (values) => ({ type: 'editValues', values }),
  };
}

export function localSource(level: number): SheetSource<Values> {
  const source: SheetSource<Values> = {
    ...valueSource('local'),
    title: text('tables:title.level', { level }),
    cells: ({ name, cells }, index) => [`${name} (${LETTERS.charAt(index)})`, ...cells, ''],
  };
  if (level === 0) return source;
  return {
    ...source,
    hint: text('tables:hint.level'),
    file: LOCAL_TABLES[level] ?? source.file,
    keys: 'viewOnly',
    sheet: ({ levels }) => valueSheet(VALUE_RANGES.local, levels[level - 1] ?? {}),
    footnote: ({ levels }) => (levels.length < level ? text('tables:note.closedLevel') : undefined),
  };
}
