import { text } from '#core/messages/catalogue';
import { CONTROL_PARAMETERS, type ControlParameter } from '../dnc/machines/control-parameters';

export type SerialRow =
  { readonly parameter: ControlParameter; readonly value: string } | { readonly fault: string };

/** Reads a row such as `P0 = 7` or `P10 = OFF`. */
export function readSerialRow(line: string): SerialRow {
  const [, number, typed] = /^\s*P\s*(\d+)\s*[=\s]\s*0*(\w+)\s*$/.exec(line.toUpperCase()) ?? [];
  if (number === undefined || typed === undefined) return { fault: text('panel:serial.notARow') };

  const parameter = CONTROL_PARAMETERS.find((candidate) => candidate.number === Number(number));
  if (!parameter) return { fault: text('panel:serial.noSuchParameter', { number }) };

  const { name, values } = parameter;
  if (values.includes(typed)) return { parameter, value: typed };
  return { fault: text('panel:serial.badValue', { name, values: values.join(', ') }) };
}
