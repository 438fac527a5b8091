import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { useControl, useStation } from '../../station/station';
import { calendarDate, programName, timeOfDay } from '../format';
import { pointAtRow, usePointedRow } from '../program-cursor';
import { isRunningProgram } from '../status';
import { RowList } from './RowList';

export function ProgramDirectory(): ReactNode {
  const directory = useStation((state) => state.directory);
  const running = useControl((control) =>
    isRunningProgram(control) ? control.selectedProgram : null,
  );
  const cursor = usePointedRow();
  return (
    <RowList
      name={text('panel:directory')}
      columns={[
        { heading: text('panel:directory.program'), width: 7.5 },
        { heading: text('panel:directory.comment') },
        { heading: text('panel:directory.size'), width: 9, kind: 'number' },
        { heading: text('panel:directory.date'), width: 11.5, kind: 'number' },
        { heading: text('panel:directory.time'), width: 8.5, kind: 'number' },
        { heading: text('panel:directory.attributes'), width: 6, kind: 'number' },
      ]}
      rows={directory.map(({ number, comment, size, modified, attributes }) => [
        programName(number),
        comment,
        String(size),
        calendarDate(new Date(modified)),
        timeOfDay(new Date(modified)),
        (number === running ? '*' : '') + attributes,
      ])}
      cursor={cursor}
      onPoint={pointAtRow}
      whenEmpty={text('panel:directory.empty')}
    />
  );
}
