import { mFunctionSheet } from '#core/dialects/fagor/tables/m-function-sheet';
import { parameterGroup, type ParameterTable } from '#core/dialects/fagor/tables/parameter-groups';
import {
  inNumberOrder,
  parameterSheet,
  type ParameterValues,
} from '#core/dialects/fagor/tables/parameter-sheet';
import { lengthOn } from '#core/dialects/fagor/tables/quantity';
import { type Axis, AXIS_NAMES } from '#core/geometry/axes';
import type {
  AxisParameters,
  GeneralParameters,
  SpindleParameters,
} from '#core/machine/parameters';
import type { TableEdit } from '#core/machine/tables';
import { type MessageKey, text } from '#core/messages/catalogue';
import { station } from '../../station/station';
import type { SheetSource } from '../tables/sheet-source';

/** `explanation` is typed so that a parameter without one fails to compile. */
function sourceOf(
  file: ParameterTable,
  title: string,
  explanation: (key: never) => MessageKey,
): SheetSource<ParameterValues> {
  const group = parameterGroup(file);
  const ordered = inNumberOrder(group.definitions);
  return {
    title,
    file,
    hint: text('panel:hint.parameters'),
    keys: 'parameters',
    row: { label: text('tables:row.parameter'), letter: 'P' },
    sheet: ({ machine, units }) =>
      parameterSheet(group.definitions, group.get(machine.parameters), lengthOn(group.axis, units)),
    columns: () => [
      { heading: text('panel:parameter.number'), width: 4.5 },
      { heading: text('panel:parameter.name'), width: 8.5 },
      { heading: text('panel:parameter.value'), width: 12.5, kind: 'number' },
      { heading: text('panel:parameter.meaning'), kind: 'prose' },
    ],
    cells({ name, cells }, index) {
      const [key, definition] = ordered[index] ?? [];
      return [name, definition?.name ?? '', ...cells, text(explanation(key as never))];
    },
    footnote({ machine }) {
      const kept = Object.values(machine.loaded?.[file] ?? {}).filter(({ held }) => held === null);
      return kept.length > 0 ? text('tables:note.keptRows', { rows: kept.length }) : undefined;
    },
    request: (values) => ({
      type: 'setParameters',
      parameters: group.set(station().machine.parameters, values),
    }),
  };
}

export function generalParameters(): SheetSource<ParameterValues> {
  const title = text('panel:softkey.generalParameters');
  return sourceOf('MPG', title, (key: keyof GeneralParameters) => `tables:general.${key}`);
}

export function parametersOfAxis(axis: Axis): SheetSource<ParameterValues> {
  const name = AXIS_NAMES[axis];
  const title = text('panel:title.axisParameters', { axis: name });
  return sourceOf(`AP${name}`, title, (key: keyof AxisParameters) => `tables:axis.${key}`);
}

export function spindleParameters(): SheetSource<ParameterValues> {
  const title = text('panel:softkey.spindleParameters');
  return sourceOf('MPS', title, (key: keyof SpindleParameters) => `tables:spindle.${key}`);
}

export function mFunctions(): SheetSource<TableEdit[]> {
  return {
    title: text('panel:softkey.mFunctions'),
    hint: text('panel:hint.mFunctions'),
    file: 'AUM',
    keys: 'mFunctions',
    row: { label: text('tables:row.mFunction'), letter: 'M' },
    sheet: ({ machine }) => mFunctionSheet(machine.tables),
    columns: () => [
      { heading: text('panel:row.mFunctions'), width: 8 },
      { heading: text('panel:field.subroutine'), kind: 'number' },
      { heading: text('panel:field.bits'), kind: 'number' },
    ],
    request: (entries) => ({ type: 'editTables', entries }),
  };
}
