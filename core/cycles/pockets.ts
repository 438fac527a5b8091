import { FULL_TURN, type Sense } from '#core/geometry/arcs';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { ORIGIN } from '#core/geometry/vector';
import { passesOver, type Stepping } from './steps';
import type { Stylus } from './stylus';

export interface Pocket {
  /** Both are measured down from the reference plane. */
  readonly depth: number;
  readonly surfaceDepth: number;
  readonly stepDown: Stepping;
  readonly stepOver: Stepping;
  readonly toolRadius: number;
  readonly sense: Sense;
  /** Left on the wall for a last pass at the finishing feed. */
  readonly allowance: number;
  readonly feeds: { readonly plunge: number; readonly rough: number; readonly finish: number };
  /** How far the last pass may round its corners. */
  readonly finishTolerance: number;
}

/** The tool goes back to the centre this far, in mm, above the floor that it has just cut. */
const LIFT = 1;

/** Wider than this, in tool radii, rectangular passes leave pips standing at their corners. */
export const WIDEST_CLEAN_STEPOVER = 1 + Math.SQRT1_2;

/** A pocket's shape, as seen by the tool's centre. */
interface Outline {
  /** How far the centre can go towards the nearest wall. */
  readonly reach: number;
  /** Once round at a reach, starting and ending at that distance along the nearest wall's axis. */
  readonly circuit: (reach: number) => void;
  /** A point at a distance along that axis. */
  readonly outwards: (distance: number) => { readonly x: number; readonly y: number };
}

export function millRectangularPocket(
  stylus: Stylus,
  pocket: Pocket,
  halfWidth: number,
  halfHeight: number,
): void {
  const isWide = halfWidth >= halfHeight;
  const excess = Math.abs(halfWidth - halfHeight);
  // `across` runs towards the nearest wall, and `along` is a quarter turn on in the cutting sense.
  const point = (across: number, along: number): { x: number; y: number } =>
    isWide ? { x: -pocket.sense * along, y: across } : { x: across, y: pocket.sense * along };
  millPocket(stylus, pocket, {
    reach: Math.min(halfWidth, halfHeight) - pocket.toolRadius,
    outwards: (distance) => point(distance, 0),
    circuit(reach) {
      const length = reach + excess;
      stylus.cut(point(reach, length));
      stylus.cut(point(-reach, length));
      stylus.cut(point(-reach, -length));
      stylus.cut(point(reach, -length));
      stylus.cut(point(reach, 0));
    },
  });
}

export function millRoundPocket(stylus: Stylus, pocket: Pocket, radius: number): void {
  millPocket(stylus, pocket, {
    reach: radius - pocket.toolRadius,
    outwards: (x) => ({ x, y: 0 }),
    circuit(reach) {
      if (reach > SAME_LENGTH) stylus.arc({}, ORIGIN, pocket.sense * FULL_TURN);
    },
  });
}

function millPocket(stylus: Stylus, pocket: Pocket, outline: Outline): void {
  const surface = Math.min(pocket.surfaceDepth, pocket.depth);
  for (const taken of passesOver(pocket.depth - surface, pocket.stepDown)) {
    const floor = -(surface + taken);
    stylus.setFeed(pocket.feeds.plunge, 0);
    stylus.cut({ z: floor });
    clearFloor(stylus, pocket, outline);
    stylus.rapid({ ...ORIGIN, z: floor + LIFT });
  }
}

/** Works outwards from the centre. The pass along the wall is joined and left on half circles. */
function clearFloor(stylus: Stylus, pocket: Pocket, { reach, circuit, outwards }: Outline): void {
  const { allowance, feeds, sense } = pocket;
  const roughReaches = [0, ...passesOver(Math.max(0, reach - allowance), pocket.stepOver)];
  stylus.setFeed(feeds.rough);
  for (const rough of new Set(roughReaches)) {
    if (rough > reach - SAME_LENGTH) break;
    stylus.cut(outwards(rough));
    circuit(rough);
  }

  const lead = Math.min(reach, Math.max(pocket.toolRadius, 2 * allowance));
  const [clear, center] = [outwards(reach - lead), outwards(reach - lead / 2)];
  stylus.cut(clear);
  stylus.setFeed(allowance > 0 ? feeds.finish : feeds.rough, pocket.finishTolerance);
  if (lead > SAME_LENGTH) stylus.arc(outwards(reach), center, sense * Math.PI);
  circuit(reach);
  if (lead > SAME_LENGTH) stylus.arc(clear, center, sense * Math.PI);
}
