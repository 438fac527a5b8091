import type { GeneralParameters } from '#core/machine/parameters';
import { CORNER_STYLES, type CornerStyle } from './joints';

/** The choices that machine parameters make about radius compensation. */
export interface CompensationStyle {
  readonly corner: CornerStyle;
  /** Otherwise the tool heads straight for the point beside the contour's start. */
  readonly approachesRoundCorner: boolean;
  /** The extra moves round a corner come after any blocks in between, not before them. */
  readonly linksBelongToNext: boolean;
  /** A move that leaves the plane's axes alone can start or end compensation. */
  readonly switchesOnAnyMove: boolean;
}

export function styleOf({ cornerMode, compensationType }: GeneralParameters): CompensationStyle {
  const digit = (place: number): boolean => Math.floor(compensationType / place) % 10 !== 0;
  return {
    corner: CORNER_STYLES[cornerMode] ?? 'straight',
    approachesRoundCorner: !digit(1),
    linksBelongToNext: digit(10),
    switchesOnAnyMove: digit(100),
  };
}
