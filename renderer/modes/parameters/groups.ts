import { mFunctionSheet } from '#core/dialects/fagor/tables/m-function-sheet';
import {
  inNumberOrder,
  type ParameterDefinitions,
  parameterSheet,
  type ParameterValues,
} from '#core/dialects/fagor/tables/parameter-sheet';
import { lengthOn } from '#core/dialects/fagor/tables/quantity';
import { AXIS, type Axis, AXIS_NAMES } from '#core/geometry/axes';
import { axisParameters } from '#core/machine/machine';
import {
  AXIS_PARAMETERS,
  GENERAL_PARAMETERS,
  type MachineParameters,
  type ParameterDefinition,
  SPINDLE_PARAMETERS,
} from '#core/machine/parameters';
import type { TableEdit } from '#core/machine/tables';
import { type MessageKey, text } from '#core/messages/catalogue';
import { station } from '../../station/station';
import type { SheetSource } from '../tables/sheet-source';

interface Group<Key extends string> {
  readonly title: string;
  readonly definitions: Readonly<Record<Key, ParameterDefinition>>;
  /** The axis whose units the group's lengths are in. */
  readonly axis: Axis;
  /** Typed so that a parameter without an explanation fails to compile. */
  explanation(key: Key): MessageKey;
  get(parameters: MachineParameters): Readonly<Record<Key, number>>;
  set(parameters: MachineParameters, values: Readonly<Record<Key, number>>): MachineParameters;
}

function sourceOf<Key extends string>(group: Group<Key>): SheetSource<ParameterValues> {
  const definitions: ParameterDefinitions = group.definitions;
  const ordered = inNumberOrder(definitions);
  return {
    title: group.title,
    hint: text('panel:hint.parameters'),
    sheet: ({ parameters }, units) =>
      parameterSheet(definitions, group.get(parameters), lengthOn(group.axis, units)),
    columns: () => [
      { heading: text('panel:parameter.number'), width: 4.5 },
      { heading: text('panel:parameter.name'), width: 8.5 },
      { heading: text('panel:parameter.value'), width: 12.5, kind: 'number' },
      { heading: text('panel:parameter.meaning'), kind: 'prose' },
    ],
    cells({ name, cells }, index) {
      const [key, definition] = ordered[index] ?? [];
      return [name, definition?.name ?? '', ...cells, text(group.explanation(key as Key))];
    },
    request: (values) => ({
      type: 'setParameters',
      parameters: group.set(station().machine.parameters, values),
    }),
  };
}

export function generalParameters(): SheetSource<ParameterValues> {
  return sourceOf({
    title: text('panel:softkey.generalParameters'),
    definitions: GENERAL_PARAMETERS,
    axis: AXIS.X,
    explanation: (key) => `tables:general.${key}`,
    get: ({ general }) => general,
    set: (parameters, general) => ({ ...parameters, general }),
  });
}

export function parametersOfAxis(axis: Axis): SheetSource<ParameterValues> {
  const name = AXIS_NAMES[axis];
  return sourceOf({
    title: text('panel:title.axisParameters', { axis: name }),
    definitions: AXIS_PARAMETERS,
    axis,
    explanation: (key) => `tables:axis.${key}`,
    get: (parameters) => axisParameters(parameters, axis),
    set: (parameters, values) => ({ ...parameters, axes: { ...parameters.axes, [name]: values } }),
  });
}

export function spindleParameters(): SheetSource<ParameterValues> {
  return sourceOf({
    title: text('panel:softkey.spindleParameters'),
    definitions: SPINDLE_PARAMETERS,
    axis: AXIS.X,
    explanation: (key) => `tables:spindle.${key}`,
    get: ({ spindle }) => spindle,
    set: (parameters, spindle) => ({ ...parameters, spindle }),
  });
}

export function mFunctions(): SheetSource<TableEdit[]> {
  return {
    title: text('panel:softkey.mFunctions'),
    hint: text('panel:hint.mFunctions'),
    sheet: ({ tables }) => mFunctionSheet(tables),
    columns: () => [
      { heading: text('panel:row.mFunctions'), width: 8 },
      { heading: text('panel:field.subroutine'), kind: 'number' },
      { heading: text('panel:field.bits'), kind: 'number' },
    ],
    request: (entries) => ({ type: 'editTables', entries }),
  };
}
