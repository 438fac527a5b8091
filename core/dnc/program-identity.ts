import { MAX_COMMENT_LENGTH } from '#core/program/header';
import type { ProgramText } from '#core/program/program-text';
import { toAscii } from './ascii';

/** `%12`, `%000012,MX,`, `%MPF 12` or `O0012 (LID)`, but not `%12 HOLES,MX,`. */
const NUMBERED = /^(?:%\s*(?:MPF|O)?|O)\s*(\d{1,6})\s*(?:$|[,("])/i;

/** The number that a program gives itself, in its header or its first block. */
export function ownNumber(program: ProgramText): number | undefined {
  for (const text of program.lines()) {
    const line = text.trim();
    const number = Number(NUMBERED.exec(line)?.[1]);
    if (number > 0) return number;
    if (line !== '' && !line.startsWith('%')) break;
  }
  return undefined;
}

/** A header's comment as it is after a journey to a control and back. */
export function commentOnWire(comment: string): string {
  return toAscii(comment).replaceAll(',', ' ').slice(0, MAX_COMMENT_LENGTH).trim();
}
