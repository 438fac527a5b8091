import { LOCAL_TABLES } from '#core/dialects/fagor/tables/files/names';
import type { NumberedTable } from '#core/dialects/fagor/tables/layouts';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey, softkeysOf } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { rowSource } from './row-sources';
import { sheetMenu } from './sheet-menu';
import { TablesOverview } from './TablesOverview';
import { localSource, valueSource } from './value-sources';

const tableKey = softkeysOf('tables');

function rows(table: NumberedTable): Softkey {
  return softkey(table, () => open(sheetMenu(rowSource(table))), {
    summary: text(`panel:summary.${table}`),
  });
}

function values(owner: 'global' | 'user' | 'builder'): Softkey {
  return tableKey(owner, () => open(sheetMenu(valueSource(owner))), {
    summary: text(`tables:summary.${owner}`),
  });
}

function levelsMenu(): Menu {
  return {
    title: text('tables:softkey.local'),
    softkeys: () =>
      LOCAL_TABLES.map((_, level) => ({
        label: text('tables:softkey.level', { level }),
        summary: text(level === 0 ? 'tables:summary.mainLevel' : 'tables:summary.level', { level }),
        press: () => open(sheetMenu(localSource(level))),
      })),
  };
}

export function tablesMenu(): Menu {
  return {
    title: text('panel:softkey.tables'),
    view: <TablesOverview />,
    units: 'table',
    softkeys: () => [
      rows('zeroOffsets'),
      rows('toolOffsets'),
      rows('tools'),
      rows('magazine'),
      values('global'),
      tableKey('local', () => open(levelsMenu()), { summary: text('tables:summary.local') }),
      values('user'),
      values('builder'),
    ],
  };
}
