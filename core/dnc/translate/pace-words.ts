import { isModes } from '#core/dialects/fagor/modes';
import { countedLength } from '#core/dialects/fagor/moves/pace';
import { millimetresPer, toDegrees, type Units } from '#core/geometry/units';
import type { MachineParameters } from '#core/machine/parameters';
import { lengthOf, type Move, type Pace } from '#core/path/moves';
import { type BlockWriter, decimal } from './block-writer';

const HIGHEST_FEED = 99_999;

/** The code for the corner at a move's end. G51 needs a block of its own, and is written here. */
export function cornerCode(writer: BlockWriter, { pace, source: { conditions } }: Move): string {
  const modes = isModes(conditions) ? conditions : undefined;
  if (pace.cornerTolerance === 0) return writer.mode('corners', 'G07');
  if (!modes?.lookAhead) return writer.mode('corners', modes?.corners === 50 ? 'G50' : 'G05');

  const { accelerationShare, tolerance, sharpTurn } = modes.lookAhead;
  const squareBelow = Number(decimal(180 - toDegrees(sharpTurn)));
  const words = [
    'G51',
    ...(accelerationShare === 1 ? [] : [`A${decimal(100 * accelerationShare)}`]),
    `E${decimal(tolerance / millimetresPer(modes.units))}`,
    ...(squareBelow === 0 ? [] : [`B${squareBelow}`]),
  ];
  const block = writer.mode('corners', words.join(' '));
  if (block) writer.write(block);
  return '';
}

/** G94 or G95, and the F, as far as they change. An unlimited feed is F0. */
export function feedWords(
  writer: BlockWriter,
  { kind, feed }: Pick<Pace, 'kind' | 'feed'>,
  units: Units,
  spindleSpeed: number,
): { readonly code: string; readonly feed: string } {
  const isPerRevolution = kind === 'perRevolution';
  const value = feed / millimetresPer(units) / (isPerRevolution ? spindleSpeed : 1);
  // A feed that rounds to 0 would be the fastest of all.
  const bounded = Number.isFinite(value) ? Math.min(HIGHEST_FEED, Math.max(1e-5, value)) : 0;
  return {
    code: writer.mode('feedMode', isPerRevolution ? 'G95' : 'G94'),
    feed: writer.mode('feed', `F${decimal(bounded)}`),
  };
}

/** The pace with the feed that the control must be given, as it counts a move's length its own way. */
export function asProgrammed(move: Move, parameters: MachineParameters): Pace {
  const share = countedLength(move, parameters, move.source.conditions.units) / lengthOf(move);
  return share > 0 ? { ...move.pace, feed: move.pace.feed * share } : move.pace;
}
