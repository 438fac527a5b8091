import { type ReactNode, useMemo } from 'react';
import { text } from '#core/messages/catalogue';
import type { Cursor } from '../../screen/cursor';
import { useUnits } from '../../screen/units';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import { Footnote } from '../dnc/Notes';
import { useLiveTables } from './live-tables';
import type { SheetSource } from './sheet-source';

interface SheetScreenProps<Edit> {
  readonly source: SheetSource<Edit>;
  readonly cursor: Cursor;
}

export function SheetScreen<Edit>({ source, cursor }: SheetScreenProps<Edit>): ReactNode {
  const machine = useStation((state) => state.machine);
  const target = useStation((state) => state.target?.machine);
  const units = useUnits('table');
  const live = useLiveTables();
  const { columns, top, rows, footnote } = useMemo(() => {
    const showing = { ...live, machine, units };
    const sheet = source.sheet(showing);
    return {
      columns: source.columns(sheet),
      top: source.topRow ? [source.topRow(showing)] : [],
      rows: sheet.rows.map(
        (row, index) => source.cells?.(row, index, showing) ?? [row.name, ...row.cells],
      ),
      footnote: source.footnote?.(showing),
    };
  }, [source, machine, units, live]);
  const note = target === undefined ? footnote : text('tables:note.simulatedOnly', { target });
  return (
    <>
      <RowList
        name={source.title}
        columns={columns}
        rows={[...top, ...rows]}
        cursor={cursor.useIndex() + top.length}
        onPoint={(index) => cursor.moveTo(index - top.length)}
        whenEmpty={text('panel:sheet.empty')}
      />
      {note && <Footnote>{note}</Footnote>}
    </>
  );
}
