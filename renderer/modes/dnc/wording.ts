import type { Reception, Transfer } from '#core/control/protocol/dnc-protocol';
import type { LineSettings } from '#core/dnc/line-settings';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';

/** Such as `9600 7E2`, which is written alike in every language. */
export function lineFormat({ baudRate, dataBits, parity, stopBits }: LineSettings): string {
  return `${baudRate} ${dataBits}${parity.charAt(0).toUpperCase()}${stopBits}`;
}

/** Such as `Send P000012`. */
export function jobOf({
  kind,
  program,
  table,
}: Pick<Transfer, 'kind' | 'program' | 'table'>): string {
  const job = text(`panel:transfer.kind.${kind}`);
  const subject = program === null ? table : programName(program);
  return subject === undefined ? job : `${job} ${subject}`;
}

export function whereabouts(reception: Reception): string {
  if (reception.kind === 'partial')
    return text('panel:reception.partial', { path: reception.path });
  return text(`panel:reception.${reception.kind}`, {
    ...reception,
    program: programName(reception.number),
  });
}
