import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { calendarDate, programName, timeOfDay } from '../../screen/format';
import { createReading } from '../../screen/reading';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';

export const keptPrograms = createReading({ type: 'readKeptPrograms' });
export const keptCursor = createCursor(() => keptPrograms.answer()?.length ?? 0);

export function KeptList(): ReactNode {
  const kept = keptPrograms.useAnswer(useStation(({ directory }) => directory)) ?? [];
  return (
    <RowList
      name={text('service:kept')}
      columns={[
        { heading: text('panel:directory.program'), width: 7.5 },
        { heading: text('panel:directory.comment') },
        { heading: text('panel:directory.size'), width: 8, kind: 'number' },
        { heading: text('service:kept.reason'), width: 8, kind: 'prose' },
        { heading: text('panel:directory.date'), width: 10.5, kind: 'number' },
        { heading: text('panel:directory.time'), width: 8.5, kind: 'number' },
      ]}
      rows={kept.map(({ number, comment, size, reason, time }) => [
        programName(number),
        comment,
        String(size),
        text(`service:kept.${reason}`),
        calendarDate(new Date(time)),
        timeOfDay(new Date(time)),
      ])}
      cursor={keptCursor.useIndex()}
      onPoint={keptCursor.moveTo}
      whenEmpty={keptPrograms.useExcuse() ?? text('service:kept.empty')}
    />
  );
}
