import {
  BAUD_RATES,
  DEFAULT_LINE,
  END_CHARACTERS,
  FLOW_CONTROLS,
  LINE_ENDS,
  type LineSettings,
  PARITIES,
} from '#core/dnc/line-settings';
import { UsageError } from './usage-error';

/** The flags that describe a serial line, as they were typed. */
export interface LineOptions {
  readonly port: string;
  readonly baud?: string;
  readonly format?: string;
  readonly flow?: string;
  readonly eol?: string;
  readonly eof?: string;
}

export function lineSettingsFrom(options: LineOptions): LineSettings {
  return {
    ...DEFAULT_LINE,
    ...(options.format === undefined ? {} : characterFormat(options.format)),
    port: options.port,
    baudRate: oneOf(BAUD_RATES, '--baud', options.baud) ?? DEFAULT_LINE.baudRate,
    flowControl: oneOf(FLOW_CONTROLS, '--flow', options.flow) ?? DEFAULT_LINE.flowControl,
    lineEnd: oneOf(LINE_ENDS, '--eol', options.eol) ?? DEFAULT_LINE.lineEnd,
    endCharacter: oneOf(END_CHARACTERS, '--eof', options.eof) ?? DEFAULT_LINE.endCharacter,
  };
}

function oneOf<Choice extends string | number>(
  choices: readonly Choice[],
  flag: string,
  value: string | undefined,
): Choice | undefined {
  if (value === undefined) return undefined;
  const choice = choices.find((candidate) => String(candidate) === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new UsageError('station:usage.notOneOf', { flag, value, choices: choices.join(', ') });
}

function characterFormat(value: string): Pick<LineSettings, 'dataBits' | 'parity' | 'stopBits'> {
  const [, data, initial, stop] = /^([78])([a-z])([12])$/.exec(value.toLowerCase()) ?? [];
  const parity = PARITIES.find(([first]) => first === initial);
  if (!parity) throw new UsageError('station:usage.format', { value });
  return { dataBits: data === '7' ? 7 : 8, parity, stopBits: stop === '1' ? 1 : 2 };
}
