import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { millBore } from '#core/cycles/helical';
import {
  millRectangularPocket,
  millRoundPocket,
  WIDEST_CLEAN_STEPOVER,
} from '#core/cycles/pockets';
import { Stylus } from '#core/cycles/stylus';
import { AXIS, ZERO } from '#core/geometry/axes';
import { XY } from '#core/geometry/plane';
import { pointsAlong } from '../../support/programs';

const RUNS = { seed: 8055, numRuns: 40 };
const NOISE = 1e-6;
/** The path is sampled this finely, in tool radii, which hides half as much of its reach. */
const SAMPLING = 0.04;

const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => least + ((most - least) * step) / 1000);
const stepping = (least, most) => fc.record({ size: between(least, most), isEven: fc.boolean() });
const sense = fc.constantFrom(1, -1);

/** The tool's radius is 1 throughout, so every other length is in tool radii. */
const pockets = (widestStep) =>
  fc.record({
    depth: between(1, 3),
    surfaceDepth: between(0, 0.9),
    stepDown: stepping(1, 3),
    stepOver: stepping(0.5, widestStep),
    allowance: fc.oneof(fc.constant(0), between(0, widestStep)),
    sense,
    toolRadius: fc.constant(1),
    feeds: fc.constant({ plunge: 1, rough: 2, finish: 3 }),
    finishTolerance: fc.constant(0),
  });

function drawn(draw) {
  const moves = [];
  draw(
    new Stylus({
      position: ZERO,
      plane: XY,
      toolAxis: AXIS.Z,
      referencePlane: 0,
      up: 1,
      orient: (vector) => vector,
      handedness: 1,
      rapid: { kind: 'rapid' },
      feed: { kind: 'perMinute' },
      emit: (move) => moves.push(move),
    }),
  );
  return moves;
}

/** `gap` is how far a point lies inside the wall. `mustGo` picks the points that are to be cut. */
function expectCleared(moves, { depth, size, gap, mustGo }) {
  const path = pointsAlong(moves, SAMPLING);
  const least = (measure) => path.reduce((found, at) => Math.min(found, measure(at)), Infinity);
  expect(least(([x, y]) => gap(x, y))).toBeCloseTo(1, 5);
  expect(least((at) => at[2])).toBeCloseTo(-depth, 5);

  const cuts = moves.filter(({ pace }) => pace.kind !== 'rapid');
  const floor = pointsAlong(cuts, SAMPLING).filter((at) => at[2] < NOISE - depth);
  const isCut = (x, y) =>
    floor.some((at) => (at[0] - x) ** 2 + (at[1] - y) ** 2 <= (1 + SAMPLING / 2) ** 2);
  const standing = [];
  for (let x = -size; x <= size; x += 0.17) {
    for (let y = -size; y <= size; y += 0.17) {
      if (mustGo(x, y) && !isCut(x, y)) standing.push([x, y]);
    }
  }
  expect(standing).toEqual([]);
}

describe('the tool touches the wall, never cuts it, and leaves nothing that it can reach', () => {
  it('in a rectangular pocket', () => {
    const sides = [between(1, 5), between(1, 5)];
    fc.assert(
      fc.property(pockets(WIDEST_CLEAN_STEPOVER), ...sides, (pocket, halfWidth, halfHeight) => {
        const beyond = (value, half) => Math.max(0, Math.abs(value) - (half - 1));
        expectCleared(
          drawn((stylus) => millRectangularPocket(stylus, pocket, halfWidth, halfHeight)),
          {
            depth: pocket.depth,
            size: Math.max(halfWidth, halfHeight),
            gap: (x, y) => Math.min(halfWidth - Math.abs(x), halfHeight - Math.abs(y)),
            mustGo: (x, y) => Math.hypot(beyond(x, halfWidth), beyond(y, halfHeight)) <= 1,
          },
        );
      }),
      RUNS,
    );
  });

  it('in a round pocket', () => {
    fc.assert(
      fc.property(pockets(2), between(1, 5), (pocket, radius) => {
        const gap = (x, y) => radius - Math.hypot(x, y);
        expectCleared(
          drawn((stylus) => millRoundPocket(stylus, pocket, radius)),
          { depth: pocket.depth, size: radius, gap, mustGo: (x, y) => gap(x, y) >= 0 },
        );
      }),
      RUNS,
    );
  });

  it('in a milled bore', () => {
    const bores = fc.record({
      depth: between(1, 3),
      surfaceDepth: between(0, 0.9),
      diameter: between(2.1, 4),
      pitch: between(0.3, 2),
      sense,
    });
    fc.assert(
      fc.property(bores, (bore) => {
        const gap = (x, y) => bore.diameter / 2 - Math.hypot(x, y);
        expectCleared(
          drawn((stylus) => millBore(stylus, { ...bore, toolRadius: 1, flattensFloor: true })),
          { depth: bore.depth, size: bore.diameter / 2, gap, mustGo: (x, y) => gap(x, y) >= 0 },
        );
      }),
      RUNS,
    );
  });
});
