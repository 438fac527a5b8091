import type { NumberedTable } from '#core/dialects/fagor/tables/layouts';
import { lengthOn, show } from '#core/dialects/fagor/tables/quantity';
import type { SheetRow } from '#core/dialects/fagor/tables/sheet';
import { CANCELLED_MARK, tableSheet } from '#core/dialects/fagor/tables/table-sheet';
import { axesOf } from '#core/machine/machine';
import { isWornOut } from '#core/machine/magazine';
import { CANCELLED, rowOf, type TableEdit } from '#core/machine/tables';
import { type KeyIn, text } from '#core/messages/catalogue';
import type { Column } from '../../screen/widgets/RowList';
import type { SheetSource, Showing } from './sheet-source';

type Source = SheetSource<TableEdit[]>;

/** Tools of these families take more than one pocket. */
const FIRST_SPECIAL_FAMILY = 200;

const FILES = { zeroOffsets: 'ORG', toolOffsets: 'TO', tools: 'TLF', magazine: 'TMZ' } as const;
const LETTERS = { zeroOffsets: 'G', toolOffsets: 'D', tools: 'T', magazine: 'P' } as const;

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

function columnsOf(table: NumberedTable, letters: readonly string[]): Column[] {
  const isLone = letters.length === 1;
  const hasStatus = table === 'tools' || table === 'magazine';
  return [
    { heading: text(`panel:row.${table}`), width: table === 'tools' ? 5 : 8 },
    ...letters.map((letter): Column => {
      return { heading: heading(table, letter), kind: 'number', width: isLone ? 12 : undefined };
    }),
    ...(hasStatus
      ? [{ heading: text('tables:field.status'), kind: 'number', width: 7 } as const]
      : []),
    // A lone value would stand far from its row's name.
    ...(isLone ? [{ heading: '', kind: 'prose' } as const] : []),
  ];
}

/** The control's two letters: normal or special, and available or expired. */
function statusOf({ machine }: Showing, number: number): string {
  const tool = rowOf(machine.tables, 'tools', number);
  return `${tool.family < FIRST_SPECIAL_FAMILY ? 'N' : 'S'} ${isWornOut(tool) ? 'E' : 'A'}`;
}

function pocketCells({ name }: SheetRow, index: number, showing: Showing): string[] {
  const { tool } = rowOf(showing.machine.tables, 'magazine', index + 1);
  if (tool === CANCELLED) return [name, CANCELLED_MARK, '', text('tables:pocket.cancelled')];
  if (tool === 0) return [name, '', '', text('tables:pocket.empty')];
  const place = tool === showing.tool ? text('tables:pocket.inSpindle') : '';
  return [name, String(tool), statusOf(showing, tool), place];
}

const PARTICULARS: Record<NumberedTable, Partial<Source>> = {
  zeroOffsets: {
    topRow: ({ machine, plcOffset, units }) => [
      'PLC',
      ...axesOf(machine.parameters).map((axis) => show(plcOffset[axis], lengthOn(axis, units))),
    ],
  },
  toolOffsets: {},
  tools: {
    cells: ({ name, cells }, index, showing) => [name, ...cells, statusOf(showing, index + 1)],
    footnote: () => text('tables:note.status'),
  },
  magazine: {
    cells: pocketCells,
    footnote: ({ tool, nextTool }) =>
      nextTool === null
        ? text('tables:note.activeTool', { tool })
        : text('tables:note.nextTool', { tool, nextTool }),
  },
};

export function rowSource(table: NumberedTable): Source {
  return {
    title: text(`panel:softkey.${table}`),
    hint: text('panel:hint.table'),
    file: FILES[table],
    keys: 'table',
    row: { label: text(`tables:row.${table}`), letter: LETTERS[table] },
    sheet: ({ machine, units }) => tableSheet(table, machine, units),
    columns: ({ letters }) => columnsOf(table, letters),
    request: (entries) => ({ type: 'editTables', entries }),
    ...PARTICULARS[table],
  };
}
