import { RowError } from '../sheet';
import { numbered, signApart } from './table-text';

const BAD_ROW = '0121';

const ROW = /^\s*P\s*(\d{1,3})(?!\d)\s*=?\s*(.*)$/;
/** A word, a bare sign, a number, or bits. */
const VALUE = /^(?:YES|NO|ON|OFF|[+-]|[+-]?\d[\d.]*|[+-]?\.\d+|[01][01 ]*)$/;

/** Takes apart a row of any table of machine parameters. Throws `RowError`. */
export function readParameterRow(line: string): { number: number; text: string } {
  const [, number, value] = ROW.exec(line.toUpperCase()) ?? [];
  if (value === undefined) throw new RowError(BAD_ROW, 1, 'tables:error.parameterForm');
  const text = value.trim().replace(/^([+-])\s+/, '$1');
  if (VALUE.test(text)) return { number: Number(number), text };
  throw new RowError(BAD_ROW, 1, 'tables:error.notAValue', { number: Number(number) });
}

export function writeParameterRow(number: number, text: string): string {
  const value = /^-./.test(text) ? signApart(text) : text;
  return `${numbered('P', number, 3).padStart(18)} ${value.padStart(22)}`.padEnd(57);
}
