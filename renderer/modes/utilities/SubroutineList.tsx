import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { padded, programName } from '../../screen/format';
import { programEntry } from '../../screen/program-picker';
import { createReading } from '../../screen/reading';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';

const HIDDEN_PROGRAM = 'P??????';

const subroutines = createReading({ type: 'readSubroutines' });
export const subroutineCursor = createCursor(() => subroutines.answer()?.length ?? 0);

export function SubroutineList(): ReactNode {
  const entries = subroutines.useAnswer(useStation(({ directory }) => directory)) ?? [];
  const isTwice = (number: number, row: number): boolean =>
    entries[row - 1]?.number === number || entries[row + 1]?.number === number;
  return (
    <RowList
      name={text('service:subroutines')}
      columns={[
        { heading: text('service:subroutines.number'), width: 10 },
        { heading: text('panel:directory.program'), width: 7.5 },
        { heading: text('panel:directory.comment') },
        { heading: text('service:column.line'), width: 7, kind: 'number' },
        { heading: text('service:column.note'), width: 14, kind: 'prose' },
      ]}
      rows={entries.map(({ number, place }, row) => [
        padded(number, 4),
        place ? programName(place.program) : HIDDEN_PROGRAM,
        place && programEntry(place.program)?.comment,
        place?.line,
        isTwice(number, row) && text('service:subroutines.twice'),
      ])}
      cursor={subroutineCursor.useIndex()}
      onPoint={subroutineCursor.moveTo}
      whenEmpty={subroutines.useExcuse() ?? text('service:subroutines.empty')}
    />
  );
}
