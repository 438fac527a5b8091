import { checkSyntax } from '#core/dialects/fagor/check';
import type { Message } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import { ProgramText } from '#core/program/program-text';
import { bytesOf } from './wire';

/** What only our simulator cannot run is still a valid block to a real control. */
export function stopsALoad({ severity, code }: Diagnostic): boolean {
  return severity === 'error' && !code.startsWith('unsupported');
}

/** Why an 8055 would break off a load at this block. The header says what a builder's program may do. */
export function faultInBlock(header: string, block: string): Message | undefined {
  return checkSyntax(new ProgramText('', bytesOf(`${header}\n${block}`))).find(
    // A subroutine's RET is yet to come.
    (fault) => stopsALoad(fault) && !fault.message.key.endsWith('subroutine-never-ends'),
  )?.message;
}
