import type { Modes } from '../modes';
import { codeName } from '../syntax/words';
import { AXIS_CODES } from './axis-codes';
import { CYCLE_CODES } from './cycle-codes';
import { FEED_CODES } from './feed-codes';
import { FRAME_CODES } from './frame-codes';
import type { GCode, GCodes } from './g-code';
import { MOTION_CODES } from './motion-codes';
import { PLANE_CODES } from './plane-codes';
import { REFERENCE_CODES } from './reference-codes';
import { TOOL_CODES } from './tool-codes';
import { ZONE_CODES } from './zone-codes';

/** Tracing, coordinate transformations, pockets with islands, and probing. */
const UNSUPPORTED_CODES: GCodes = Object.fromEntries(
  [23, 24, 25, 26, 27, 46, 47, 48, 49, 66, 67, 68, 75, 76].map((code) => [
    code,
    { unsupported: true },
  ]),
);

/** Every G code of the 8055, in order. */
export const G_CODES: ReadonlyMap<number, GCode> = new Map(
  Object.entries({
    ...MOTION_CODES,
    ...FEED_CODES,
    ...PLANE_CODES,
    ...REFERENCE_CODES,
    ...FRAME_CODES,
    ...ZONE_CODES,
    ...AXIS_CODES,
    ...TOOL_CODES,
    ...CYCLE_CODES,
    ...UNSUPPORTED_CODES,
  }).map(([number, code]) => [Number(number), code]),
);

/** The active codes, as the screen lists them. */
export function listedGCodes(modes: Modes): string[] {
  return [...G_CODES]
    .filter(([, { isActive, unlisted }]) => !unlisted && isActive?.(modes))
    .map(([number]) => codeName('G', number) + suffixOf(number, modes));
}

function suffixOf(code: number, { partZero, loopSearch, areSpindlesLocked }: Modes): string {
  if (code === 159) return `N${partZero.row}`;
  if (code === 41 || code === 42) return loopSearch > 0 ? 'N' : '';
  return code === 77 && areSpindlesLocked ? 'S' : '';
}
