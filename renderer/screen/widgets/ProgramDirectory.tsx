import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { ATTRIBUTES } from '#core/program/header';
import { useControl } from '../../station/station';
import { calendarDate, programName, timeOfDay } from '../format';
import { pointAtRow, type Scope, useListedPrograms, usePointedRow } from '../program-cursor';
import { isRunningProgram } from '../status';
import { RowList } from './RowList';

/** As the control shows them: `O--X`. */
export function attributeField(attributes: string): string {
  return ATTRIBUTES.map((letter) => (attributes.includes(letter) ? letter : '-')).join('');
}

/** The main program, and each one that it has called and not yet left. */
function runningPrograms(control: ControlSnapshot): (number | null | undefined)[] {
  const { selectedProgram, block, calls } = control;
  if (!isRunningProgram(control)) return [];
  return [selectedProgram, block?.program, ...calls.map(({ program }) => program)];
}

export function ProgramDirectory({ scope }: { readonly scope?: Scope }): ReactNode {
  const directory = useListedPrograms(scope);
  const running = useControl(useShallow(runningPrograms));
  const cursor = usePointedRow(scope);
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
        (running.includes(number) ? '*' : '') + attributeField(attributes),
      ])}
      cursor={cursor}
      onPoint={(row) => pointAtRow(row, scope)}
      whenEmpty={text('panel:directory.empty')}
    />
  );
}
