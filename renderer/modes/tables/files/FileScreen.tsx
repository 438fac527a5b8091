import type { ReactNode } from 'react';
import {
  fileNameOf,
  isParameterTable,
  type TableFile,
} from '#core/dialects/fagor/tables/files/names';
import { savedRows } from '#core/dialects/fagor/tables/files/parameter-format';
import type { ParameterTable } from '#core/dialects/fagor/tables/parameter-groups';
import { type Machine, powerOnUnits } from '#core/machine/machine';
import { text } from '#core/messages/catalogue';
import { useStation } from '../../../station/station';
import { NotePage, Notes } from '../../dnc/Notes';

export type Way = 'load' | 'save';

function unitNotes(table: TableFile, way: Way, { parameters }: Machine): string[] {
  if (table === 'MPG' && way === 'load') return [text('tables:units.own')];
  const hasLengths = ['ORG', 'TO', 'MPG'].includes(table) || /^AP[U-Z]$/.test(table);
  return hasLengths ? [text(`tables:units.${powerOnUnits(parameters)}`)] : [];
}

/** What a real control would get that is not its own. */
function parameterWarnings(table: ParameterTable, machine: Machine): string[] {
  const came = machine.loaded?.[table];
  if (!came) return [text('tables:save.allOurs')];
  const rows = savedRows(table, machine);
  const own = rows.flatMap(({ number, ownName, text: value }) =>
    ownName ? `P${number} ${ownName} = ${value}` : [],
  );
  const dropped = Object.keys(came).filter(
    (key) => !rows.some((row) => row.number === Number(key)),
  );
  return [
    text('tables:save.ownControlOnly'),
    ...(own.length > 0 ? [text('tables:save.someOurs', { rows: own.join(', ') })] : []),
    ...(dropped.length > 0 ? [text('tables:save.otherUnits', { rows: dropped.length })] : []),
  ];
}

/** What the operator should know before a table is loaded or saved. */
export function FileScreen({
  table,
  way,
}: {
  readonly table: TableFile;
  readonly way: Way;
}): ReactNode {
  const machine = useStation((state) => state.machine);
  const savesParameters = way === 'save' && isParameterTable(table);
  const isLoaded = savesParameters && machine.loaded?.[table] !== undefined;
  return (
    <NotePage headline={text(`tables:${way}.headline`, { file: fileNameOf(table, machine) })}>
      <Notes
        heading={text('tables:heading.caution')}
        notes={savesParameters ? parameterWarnings(table, machine) : []}
        tone="warning"
      />
      <Notes heading={text('tables:heading.units')} notes={unitNotes(table, way, machine)} />
      <Notes
        heading={text('tables:heading.rows')}
        notes={[text(isLoaded ? 'tables:save.asTheyCame' : `tables:${way}.rows`)]}
      />
      <Notes heading={text('tables:heading.line')} notes={[text(`tables:${way}.line`)]} />
    </NotePage>
  );
}
