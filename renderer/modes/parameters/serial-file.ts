import {
  readParameterRow,
  writeParameterRow,
} from '#core/dialects/fagor/tables/files/parameter-rows';
import { type NamedBytes, TableText } from '#core/dialects/fagor/tables/files/table-text';
import { RowError } from '#core/dialects/fagor/tables/sheet';
import type { Profile } from '#core/dnc/profile';
import { Refusal } from '#core/messages/refusal';
import { CONTROL_PARAMETERS } from '../dnc/machines/control-parameters';

export const SERIAL_FILE = 'MP2';

const BAD_ROW = '0121';
/** XONXOFF. */
const LAST_PARAMETER = 10;

/** The settings of a file such as MP2. Rows that have no effect here are passed over. */
export function readSerialFile(file: NamedBytes, profile: Profile): Profile {
  const table = new TableText(file);
  if (table.rows.length === 0) throw new Refusal('tables:file.empty', { file: file.name });
  let result = profile;
  table.each((line) => {
    const { number, text } = readParameterRow(line);
    if (number > LAST_PARAMETER)
      throw new RowError(BAD_ROW, 1, 'tables:error.noSuchParameter', { number });
    const parameter = CONTROL_PARAMETERS.find((candidate) => candidate.number === number);
    const value = text.replace(/^0+(?=\d)/, '');
    if (parameter && !parameter.values.includes(value)) {
      const values = { name: parameter.name, values: parameter.values.join(', ') };
      throw new RowError(BAD_ROW, 1, 'panel:serial.badValue', values);
    }
    result = parameter?.set(result, value) ?? result;
    return `P${number}`;
  });
  return result;
}

/** Only the rows that are on the screen. */
export function serialLines(profile: Profile): string[] {
  return CONTROL_PARAMETERS.flatMap((parameter) => {
    const value = parameter.valueIn(profile);
    return value === undefined ? [] : writeParameterRow(parameter.number, value);
  });
}
