import { type ReactNode, useMemo } from 'react';
import { text } from '#core/messages/catalogue';
import type { Cursor } from '../../screen/cursor';
import { useUnits } from '../../screen/units';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import type { SheetSource } from './sheet-source';

interface SheetScreenProps<Edit> {
  readonly source: SheetSource<Edit>;
  readonly cursor: Cursor;
}

export function SheetScreen<Edit>({ source, cursor }: SheetScreenProps<Edit>): ReactNode {
  const machine = useStation((state) => state.machine);
  const units = useUnits('table');
  const sheet = useMemo(() => source.sheet(machine, units), [source, machine, units]);
  return (
    <RowList
      name={source.title}
      columns={source.columns(sheet)}
      rows={sheet.rows.map((row, index) => source.cells?.(row, index) ?? [row.name, ...row.cells])}
      cursor={cursor.useIndex()}
      onPoint={cursor.moveTo}
      whenEmpty={text('panel:sheet.empty')}
    />
  );
}
