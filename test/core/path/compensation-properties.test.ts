import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../support/programs';
import {
  blockFor,
  clearance,
  headingOf,
  hundredths,
  nearest,
  piece,
  piecesOf,
  pointOf,
  roomyContours,
  step,
  wordsFor,
} from './contours';

const CLOSE = 0.002;
const RUNS = { seed: 8055, numRuns: 100 };
const PLANES = { G17: [0, 1], G18: [2, 0], G19: [1, 2] };
const MIRRORS = ['G11', 'G12', 'G13'];

const PLAIN = { plane: 'G17', unit: 1, signs: [1, 1], scale: 1, angle: 0, centre: [0, 0] };
const frames = fc.record({
  plane: fc.constantFrom(...Object.keys(PLANES)),
  unit: fc.constantFrom(1, 25.4),
  signs: fc.tuple(fc.constantFrom(1, -1), fc.constantFrom(1, -1)),
  scale: hundredths(0.8, 3),
  angle: hundredths(-360, 360),
  centre: fc.tuple(hundredths(-50, 50), hundredths(-50, 50)),
});
const cuts = fc.record({
  side: fc.constantFrom(41, 42),
  radius: hundredths(0.1, 5),
  cornerMode: fc.constantFrom(0, 1, 2),
  search: fc.constantFrom('', 'N3', 'N50'),
});

/** Mirror and scale come first, and the rotation's centre goes with them. */
function inMachine({ start, end, sweep }, { signs, scale, angle, centre }) {
  const sized = (point) => point.map((value, axis) => value * signs[axis] * scale);
  const place = (point) => {
    const [[x, y], [cx, cy]] = [sized(point), sized(centre)];
    const turned = Math.atan2(y - cy, x - cx) + (angle * Math.PI) / 180;
    return step([cx, cy], turned, Math.hypot(x - cx, y - cy));
  };
  return piece(place(start), place(end), sweep * signs[0] * signs[1]);
}

/** Cuts a contour between a lead-in and a lead-out, which swing away by `lead` radians. */
function cut(contour, frame, { side, radius, cornerMode, search }, { blends = [], lead = 0 } = {}) {
  const { plane, unit, signs, scale, angle, centre } = frame;
  const axes = PLANES[plane];
  const [first, last] = [contour[0], contour.at(-1)];
  const codes = (n) =>
    blends[n] ? `${blends[n].code} R${(blends[n].size / unit).toFixed(5)}` : '';
  const at = (point) => wordsFor(point, axes, 'XYZ', unit);
  const blocks = [
    `${plane} ${unit === 1 ? 'G71' : 'G70'} ${axes.map((axis, n) => (signs[n] < 0 ? MIRRORS[axis] : '')).join(' ')} F100 T1`,
    `G72 S${scale}`,
    `G73 Q${angle} ${wordsFor(centre, [0, 1], 'IJ', unit)}`,
    `G0 ${at(step(first.start, headingOf(first, 0) - lead, -40))}`,
    `G1 G${side} ${search} ${codes(0)} ${at(first.start)}`,
    ...contour.map((part, n) => blockFor(part, { axes, unit, codes: codes(n + 1) })),
    `G40 G1 ${at(step(last.end, headingOf(last, 1) + lead, 40))}`,
  ];
  const { moves, diagnostics } = run(blocks.join('\n'), {
    tools: { 1: { radius } },
    general: { cornerMode },
  });
  expect(diagnostics).toEqual([]);
  const gaps = moves
    .slice(1)
    .map(({ from }, n) => Math.hypot(...from.map((v, a) => v - moves[n].to[a])));
  expect(Math.max(...gaps)).toBeLessThan(1e-6);
  return piecesOf(moves.slice(2, -1), axes);
}

/** The tool is nowhere nearer than its radius, and passes each piece at just that, on the right side. */
function expectToFollow(path, contour, { signs }, { side, radius }, fractions = [0.35, 0.5, 0.65]) {
  const left = radius * (side === 41 ? 1 : -1) * signs[0] * signs[1];
  const wanted = contour.flatMap((part) => fractions.map((share) => pointOf(part, share, left)));
  expect(clearance(path, contour)).toBeGreaterThan(radius - CLOSE);
  expect(Math.max(...wanted.map((point) => nearest(path, point)))).toBeLessThan(CLOSE);
}

test.each([
  ['as programmed', fc.constant(PLAIN)],
  ['mirrored, scaled and rotated, in any plane and in inches', frames],
])('the tool keeps its radius from a contour %s', (_, frames) => {
  fc.assert(
    fc.property(roomyContours, frames, cuts, (contour, frame, tool) => {
      const placed = contour.map((part) => inMachine(part, frame));
      expectToFollow(cut(contour, frame, tool), placed, frame, tool);
    }),
    RUNS,
  );
});

test('the tool keeps its radius over roundings, chamfers, and tangential entries and exits', () => {
  const sizes = fc.array(fc.tuple(fc.boolean(), hundredths(6.5, 8)), {
    minLength: 9,
    maxLength: 9,
  });
  fc.assert(
    fc.property(
      roomyContours,
      frames,
      cuts,
      sizes,
      hundredths(0.3, 1.5),
      (contour, frame, tool, sizes, swing) => {
        const blends = sizes.slice(0, contour.length + 1).map(([wantsChamfer, size], n) => {
          if (n === 0 || n === contour.length) return { code: n === 0 ? 'G37' : 'G38', size };
          const isStraight = contour[n - 1].sweep === 0 && contour[n].sweep === 0;
          return wantsChamfer && isStraight
            ? { code: 'G39', size: 2.5 * size }
            : { code: 'G36', size };
        });
        const options = { blends, lead: tool.side === 41 ? swing : -swing };
        const eased = cut(contour, frame, { ...tool, radius: 0 }, options);
        const path = cut(contour, frame, tool, options);
        expectToFollow(path, eased, frame, tool, [0.5]);
      },
    ),
    RUNS,
  );
});

test('roundings, entries and exits have the radius asked for, and leave no corner', () => {
  fc.assert(
    fc.property(
      roomyContours,
      frames,
      hundredths(0.5, 8),
      hundredths(0.3, 2.5),
      (contour, frame, size, lead) => {
        const blends = ['G37', ...contour.slice(1).map(() => 'G36'), 'G38'].map((code) => ({
          code,
          size,
        }));
        const path = cut(
          contour,
          frame,
          { side: 40, radius: 0, cornerMode: 0, search: '' },
          { blends, lead },
        );
        expect(path).toHaveLength(2 * contour.length + 1);
        path.forEach((part, n) => {
          if (n > 0)
            expect(Math.cos(headingOf(part, 0) - headingOf(path[n - 1], 1))).toBeCloseTo(1, 4);
          if (n % 2 === 0) expect(part.radius).toBeCloseTo(size * frame.scale, 1);
          else
            expect(
              nearest([inMachine(contour[(n - 1) / 2], frame)], pointOf(part, 0.5)),
            ).toBeLessThan(CLOSE);
        });
      },
    ),
    RUNS,
  );
});
