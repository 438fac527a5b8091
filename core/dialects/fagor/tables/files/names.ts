import { AXIS_NAMES } from '#core/geometry/axes';
import { connectedAxes, type Machine } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import type { ParameterTable } from '../parameter-groups';

const PARAMETER_TABLES: readonly ParameterTable[] = [
  'MPG',
  'MPS',
  ...AXIS_NAMES.map((axis) => `AP${axis}` as const),
];

/** Level 0 outlives a run. The others last only as long as the call that opened them. */
export const LOCAL_TABLES = ['LP0', 'LP1', 'LP2', 'LP3', 'LP4', 'LP5', 'LP6'] as const;

/** Tables go by the names of their files. The manuals give none for USP and OEP, which are ours. */
export const TABLE_FILES = [
  'ORG',
  'TO',
  'TLF',
  'TMZ',
  'AUM',
  'GUP',
  'USP',
  'OEP',
  ...LOCAL_TABLES,
  ...PARAMETER_TABLES,
] as const;
export type TableFile = (typeof TABLE_FILES)[number];

export function isParameterTable(table: TableFile): table is ParameterTable {
  return PARAMETER_TABLES.some((other) => other === table);
}

/** The level of local parameters that a table holds. For any other table it is 0. */
export function levelOf(table: TableFile): number {
  return Math.max(
    0,
    LOCAL_TABLES.findIndex((other) => other === table),
  );
}

/** A file's name as the control would have it: in capitals, and without what Windows adds. */
export function plainName(fileName: string): string {
  return fileName.toUpperCase().replace(/\.TXT$/, '');
}

/** The table that a file's name stands for. MX1 is that of the axis on the first connector. */
export function tableNamed(fileName: string, parameters: MachineParameters): TableFile | undefined {
  const name = plainName(fileName);
  const axis = connectedAxes(parameters)[Number(/^MX(\d)$/.exec(name)?.[1]) - 1];
  return axis ? `AP${axis}` : TABLE_FILES.find((table) => table === name);
}

/** Every control knows MX1, but it means the right axis only if the connectors are a real one's. */
export function fileNameOf(table: TableFile, { parameters, loaded }: Machine): string {
  const index = connectedAxes(parameters).findIndex((axis) => table === `AP${axis ?? ''}`);
  const connector = loaded?.MPG?.[index];
  return connector && table === `AP${AXIS_NAMES[Number(connector.text) - 1] ?? ''}`
    ? `MX${index + 1}`
    : table;
}
