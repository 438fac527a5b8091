import { MESSAGE_MARKS, resourcesFrom } from '#core/machine/plc-resources';
import type { ControlRequest } from '#core/control/protocol/control-requests';
import { Refusal } from '#core/messages/refusal';

export type PlcRequest = Extract<ControlRequest, { type: 'setPlcValue' | 'setPlcBit' }>;

export interface PlcCommand {
  /** The resources that it names. */
  readonly names: readonly string[];
  /** Absent when they are only to be shown. */
  readonly request?: PlcRequest;
}

const COMMAND =
  /^(?:B(?<bit>\d+)(?=R))?(?<kind>MSG|[IOMRTC])(?<first>\d+)(?:\.(?<last>\d+))?(?:=(?<value>-?\d+|\$[\dA-F]+))?$/;

/** Reads `M12=1`, `O22.25=1`, `B5 R200=0`, `R20=$FF` or `MSG3=1`, with or without the value. */
export function readPlcCommand(line: string): PlcCommand {
  const groups = COMMAND.exec(line.toUpperCase().replace(/\s/g, ''))?.groups;
  const { bit, kind, first, last = first, value } = groups ?? {};
  const count = Number(last) - Number(first) + 1;
  if (!kind || count < 1 || (bit && count > 1)) throw new Refusal('service:plc.notUnderstood');
  const name = kind === 'MSG' ? messageMark(Number(first), count) : `${kind}${Number(first)}`;
  const names = resourcesFrom(name, count);
  if (value === undefined) return { names };
  const number = withinIntegers(Number(value.replace('$', '0x')));
  return {
    names,
    request: bit
      ? { type: 'setPlcBit', name, bit: withinIntegers(Number(bit)), value: number }
      : { type: 'setPlcValue', name, value: number, count },
  };
}

function messageMark(first: number, count: number): string {
  if (first < 1 || first + count - 1 > MESSAGE_MARKS.count)
    throw new Refusal('service:plc.noSuchResource', {
      first: 'MSG1',
      last: `MSG${MESSAGE_MARKS.count}`,
    });
  return `M${MESSAGE_MARKS.first + first - 1}`;
}

/** So that the station refuses a huge number by its range, as it does any other. */
function withinIntegers(number: number): number {
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number.MAX_SAFE_INTEGER, number));
}
