import type { Modes } from '../modes';
import { codeName } from '../syntax/words';
import type { GCode } from './g-code';
import { MOTION_CODES } from './motion-codes';
import { REFERENCE_CODES } from './reference-codes';
import { TOOL_CODES } from './tool-codes';

/** Every G code that the interpreter carries out. */
export const G_CODES: ReadonlyMap<number, GCode> = new Map(
  Object.entries({ ...MOTION_CODES, ...REFERENCE_CODES, ...TOOL_CODES }).map(([number, code]) => [
    Number(number),
    code,
  ]),
);

/** The active codes, as the screen lists them. */
export function listedGCodes(modes: Modes): string[] {
  return [...G_CODES]
    .filter(([, { isActive, unlisted }]) => !unlisted && isActive?.(modes))
    .map(([number]) => (number === 159 ? `G159N${modes.partZero.row}` : codeName('G', number)));
}
