import type { NumberedTable } from '#core/dialects/fagor/tables/layouts';
import { tableSheet } from '#core/dialects/fagor/tables/table-sheet';
import type { TableEdit } from '#core/machine/tables';
import { type KeyIn, text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { Overview } from '../../screen/widgets/Overview';
import { sheetMenu } from './sheet-menu';
import type { SheetSource } from './sheet-source';

/** In the order of their softkeys. */
const TABLES = ['zeroOffsets', 'toolOffsets', 'tools', 'magazine'] as const;

/** What each letter stands for. An axis's letter needs no word. */
const FIELD_NAMES: Record<NumberedTable, Partial<Record<string, KeyIn<'panel'>>>> = {
  zeroOffsets: {},
  toolOffsets: {
    R: 'field.radius',
    L: 'field.length',
    I: 'field.radiusWear',
    K: 'field.lengthWear',
  },
  tools: { D: 'field.offset', F: 'field.family', N: 'field.nominalLife', R: 'field.realLife' },
  magazine: { T: 'field.tool' },
};

function heading(table: NumberedTable, letter: string): string {
  const name = FIELD_NAMES[table][letter];
  return name ? `${text(`panel:${name}`)} (${letter})` : letter;
}

function sourceOf(table: NumberedTable): SheetSource<TableEdit[]> {
  return {
    title: text(`panel:softkey.${table}`),
    hint: text('panel:hint.table'),
    sheet: (machine, units) => tableSheet(table, machine, units),
    columns: ({ letters }) => [
      { heading: text(`panel:row.${table}`), width: 8 },
      ...letters.map((letter) => ({
        heading: heading(table, letter),
        kind: 'number' as const,
        width: letters.length === 1 ? 12 : undefined,
      })),
      // A lone value would stand far from its row's name.
      ...(letters.length === 1 ? [{ heading: '' }] : []),
    ],
    request: (entries) => ({ type: 'editTables', entries }),
  };
}

export function tablesMenu(): Menu {
  return {
    title: text('panel:softkey.tables'),
    view: <Overview />,
    units: 'table',
    softkeys: () =>
      TABLES.map((table) =>
        softkey(table, () => open(sheetMenu(sourceOf(table))), {
          summary: text(`panel:summary.${table}`),
        }),
      ),
  };
}
