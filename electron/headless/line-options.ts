import { join } from 'node:path';
import {
  BAUD_RATES,
  END_CHARACTERS,
  FLOW_CONTROLS,
  LINE_ENDS,
  type LineSettings,
  PARITIES,
} from '#core/dnc/line-settings';
import { isSameName } from '#core/dnc/machine-list';
import { presetFor, type Profile } from '#core/dnc/profile';
import { dataFolderPath } from '#electron/station/storage/data-folder';
import { MACHINES_FILE, MACHINES_FORMAT } from '#electron/station/storage/dnc-files';
import { peekStored } from '#electron/station/storage/stored-file';
import { UsageError } from './usage-error';

/** The flags that describe a serial line, as they were typed. */
export interface LineOptions {
  readonly port?: string;
  readonly baud?: string;
  readonly format?: string;
  readonly flow?: string;
  readonly eol?: string;
  readonly eof?: string;
  readonly idleTimeout?: number;
  readonly machine?: string;
  readonly data?: string;
}

/** The saved machine that `--machine` names, or else an 8055, with the flags laid over it. */
export function profileFrom(options: LineOptions): Profile {
  const { machine, port, format } = options;
  if (machine === undefined && port === undefined) throw new UsageError('dnc:usage.noPort');
  const base =
    machine === undefined ? presetFor('fagor8055', '') : savedMachine(machine, options.data);
  return {
    ...base,
    ...(format === undefined ? {} : characterFormat(format)),
    port: port ?? base.port,
    baudRate: oneOf(BAUD_RATES, '--baud', options.baud) ?? base.baudRate,
    flowControl: oneOf(FLOW_CONTROLS, '--flow', options.flow) ?? base.flowControl,
    lineEnd: oneOf(LINE_ENDS, '--eol', options.eol) ?? base.lineEnd,
    endCharacter: oneOf(END_CHARACTERS, '--eof', options.eof) ?? base.endCharacter,
    idleSeconds: options.idleTimeout ?? base.idleSeconds,
  };
}

function savedMachine(machine: string, data: string | undefined): Profile {
  const file = join(dataFolderPath(data), MACHINES_FILE);
  const machines = peekStored(file, MACHINES_FORMAT);
  const found = machines.find(({ name }) => isSameName(name, machine));
  if (found) return found;
  const choices = machines.map(({ name }) => name).join(', ');
  throw new UsageError('dnc:usage.notOneOf', { flag: '--machine', value: machine, choices });
}

function oneOf<Choice extends string | number>(
  choices: readonly Choice[],
  flag: string,
  value: string | undefined,
): Choice | undefined {
  if (value === undefined) return undefined;
  const choice = choices.find((candidate) => String(candidate) === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new UsageError('dnc:usage.notOneOf', { flag, value, choices: choices.join(', ') });
}

function characterFormat(value: string): Pick<LineSettings, 'dataBits' | 'parity' | 'stopBits'> {
  const [, data, initial, stop] = /^([78])([a-z])([12])$/.exec(value.toLowerCase()) ?? [];
  const parity = PARITIES.find(([first]) => first === initial);
  if (!parity) throw new UsageError('dnc:usage.format', { value });
  return { dataBits: data === '7' ? 7 : 8, parity, stopBits: stop === '1' ? 1 : 2 };
}
