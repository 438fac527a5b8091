import { checkSyntax } from '#core/dialects/fagor/check';
import type { Message } from '#core/messages/catalogue';
import { ProgramText } from '#core/program/program-text';
import { bytesOf } from './wire';

/** Why an 8055 would break off a load at this block. The header says what a builder's program may do. */
export function faultInBlock(header: string, block: string): Message | undefined {
  return checkSyntax(new ProgramText('', bytesOf(`${header}\n${block}`))).find(
    ({ severity, code, message }) =>
      severity === 'error' &&
      // What our simulator cannot run is still a valid block.
      !code.startsWith('unsupported') &&
      // Its RET is yet to come.
      !message.key.endsWith('subroutine-never-ends'),
  )?.message;
}
