import { isRotary } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import {
  type Machine,
  type MachineImage,
  powerOnUnits,
  withConnectedAxes,
} from '#core/machine/machine';
import { GENERAL_PARAMETERS, type ParameterDefinition } from '#core/machine/parameters';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { parameterGroup, type ParameterTable } from '../parameter-groups';
import { inNumberOrder, parameterSheet, quantityOf, YES_NO } from '../parameter-sheet';
import { lengthOn, type Quantity, show } from '../quantity';
import type { Format, Loading } from './format';
import { readParameterRow, writeParameterRow } from './parameter-rows';
import type { TableText } from './table-text';

export interface SavedRow {
  readonly number: number;
  readonly text: string;
  /** Given where the value was set here, rather than loaded from a file. */
  readonly ownName?: string;
}

export function parameterFormat(table: ParameterTable): Format {
  return {
    read: (file, image) => readParameters(table, file, image),
    write: ({ machine }) =>
      savedRows(table, machine).map(({ number, text }) => writeParameterRow(number, text)),
  };
}

/**
 * A loaded row goes back as it came unless it was changed here, and none of our initial values
 * joins it. A length that we do not obey cannot be told from another number, so once the units have
 * changed, no such row with decimals is written.
 */
export function savedRows(table: ParameterTable, { parameters, loaded }: Machine): SavedRow[] {
  const group = parameterGroup(table);
  const units = powerOnUnits(parameters);
  const came = loaded?.[table];
  const rows = new Map<number, SavedRow>();
  for (const [number, row] of Object.entries(came ?? {})) {
    const isStale = row.units !== units && !isRotary(group.axis) && row.text.includes('.');
    if (!isStale) rows.set(Number(number), { number: Number(number), text: row.text });
  }
  for (const [key, definition] of inNumberOrder(group.definitions)) {
    const { number, name, initial } = definition;
    const value = group.get(parameters)[key] ?? initial;
    const row = came?.[number];
    if (row ? row.held === value && rows.has(number) : came && value === initial) continue;
    const text = wordFor(definition, value, lengthOn(group.axis, units));
    rows.set(number, { number, text, ownName: name });
  }
  return [...rows.values()].sort((a, b) => a.number - b.number);
}

function wordFor(definition: ParameterDefinition, value: number, length: Quantity): string {
  const { kind, most } = definition;
  if (kind === 'yesNo') return YES_NO[value] ?? '';
  const shown = show(value, quantityOf(definition, length));
  return kind === 'integer' ? shown.padStart(String(most).length, '0') : shown;
}

function readParameters(table: ParameterTable, file: TableText, image: MachineImage): Loading {
  const { machine } = image;
  const group = parameterGroup(table);
  if (table.startsWith('AP') && !(table.slice(-1) in machine.parameters.axes))
    throw new Refusal('faults:axis-absent', { axis: table.slice(-1) });
  const units = (table === 'MPG' ? ownUnits(file) : undefined) ?? powerOnUnits(machine.parameters);
  if (!isRotary(group.axis)) file.requireUnits(units);

  const definitions = inNumberOrder(group.definitions);
  const values = { ...group.get(machine.parameters) };
  const sheet = parameterSheet(group.definitions, values, lengthOn(group.axis, units));
  const rows = { ...machine.loaded?.[table] };
  const notes: Message[] = [];
  file.each((line) => {
    const { number, text } = readParameterRow(line);
    const [key = '', definition] = definitions.find(([, one]) => one.number === number) ?? [];
    const before = rows[number];
    const isAsBefore =
      before?.text === text && before.units === units && before.held === values[key];
    if (definition && isTooLow(definition, text)) {
      const { name } = definition;
      notes.push({ key: 'tables:file.notObeyed', values: { file: file.name, number, name, text } });
    } else if (definition && !isAsBefore) {
      values[key] = sheet.read(`P${number} = ${text}`).edit[key] ?? definition.initial;
    }
    rows[number] = { text, units, held: values[key] ?? null };
    return `P${number}`;
  });

  const parameters = withConnectedAxes(group.set(machine.parameters, values));
  const loaded = { ...machine.loaded, [table]: rows };
  const changed = { ...machine, parameters, loaded };
  return { image: { ...image, machine: changed }, count: file.rows.length, notes };
}

/** The control takes values down to 0, such as a feed of 0, on which no simulation could run. */
function isTooLow({ kind, least }: ParameterDefinition, text: string): boolean {
  const value = Number(text);
  return value >= 0 && (kind === 'integer' ? value < least : value === 0 && least > 0);
}

/** The general parameters say themselves which units they are in. */
function ownUnits(file: TableText): Units | undefined {
  let units: Units | undefined;
  file.each((line) => {
    const { number, text } = readParameterRow(line);
    if (number === GENERAL_PARAMETERS.startsInInches.number) units = Number(text) ? 'inch' : 'mm';
    return undefined;
  });
  return units;
}
