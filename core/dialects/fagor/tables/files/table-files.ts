import type { MachineImage } from '#core/machine/machine';
import { Refusal } from '#core/messages/refusal';
import type { ParameterTable } from '../parameter-groups';
import { VALUE_RANGES } from '../value-sheet';
import type { Format, Loading } from './format';
import { isParameterTable, levelOf, type TableFile, tableNamed } from './names';
import { parameterFormat } from './parameter-format';
import { M_FUNCTIONS, MAGAZINE, TOOL_OFFSETS, TOOLS, ZERO_OFFSETS } from './row-formats';
import { type NamedBytes, TableText } from './table-text';
import { valueFormat } from './value-format';

const FORMATS: Partial<Record<Exclude<TableFile, ParameterTable>, Format>> = {
  ORG: ZERO_OFFSETS,
  TO: TOOL_OFFSETS,
  TLF: TOOLS,
  TMZ: MAGAZINE,
  AUM: M_FUNCTIONS,
  GUP: valueFormat(VALUE_RANGES.global),
  USP: valueFormat(VALUE_RANGES.user),
  OEP: valueFormat(VALUE_RANGES.builder),
};

function formatOf(table: TableFile): Format {
  if (isParameterTable(table)) return parameterFormat(table);
  return FORMATS[table] ?? valueFormat(VALUE_RANGES.local);
}

/** Gives the machine with a file's rows in one of its tables. Lengths are in the machine's units. */
export function readTable(table: TableFile, file: NamedBytes, image: MachineImage): Loading {
  if (levelOf(table) > 0) throw new Refusal('tables:file.levelOfCall');
  // The tables of two axes look just alike, so the name is all that can show a mix-up.
  const meant = tableNamed(file.name, image.machine.parameters) ?? table;
  if (meant !== table && levelOf(meant) === 0)
    throw new Refusal('tables:file.otherTable', { file: file.name, meant, table });
  const text = new TableText(file);
  if (text.rows.length === 0) throw new Refusal('tables:file.empty', { file: file.name });
  return formatOf(table).read(text, image);
}

/** A table's rows as the control writes them, without line ends. */
export function writeTable(table: TableFile, image: MachineImage): string[] {
  return formatOf(table).write(image);
}
