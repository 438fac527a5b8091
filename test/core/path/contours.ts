// Plain geometry for judging tool paths. It shares no code with the path stages.
import fc from 'fast-check';

const TURN = 2 * Math.PI;
const modTurn = (angle) => ((angle % TURN) + TURN) % TURN;
const apart = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);
const bearing = ([ax, ay], [bx, by]) => Math.atan2(by - ay, bx - ax);
export const step = ([x, y], angle, length) => [
  x + length * Math.cos(angle),
  y + length * Math.sin(angle),
];

/** A line, or an arc that turns by `sweep` radians, anticlockwise when positive. */
export function piece(start, end, sweep = 0) {
  if (sweep === 0) return { start, end, sweep };
  const radius = apart(start, end) / 2 / Math.sin(sweep / 2);
  const centre = step(start, bearing(start, end) + (Math.PI - sweep) / 2, radius);
  return { start, end, sweep, centre, radius: Math.abs(radius) };
}

export function headingOf({ start, end, sweep }, fraction) {
  return bearing(start, end) + sweep * (fraction - 0.5);
}

/** The point `left` of the piece, a fraction of the way along it. */
export function pointOf(part, fraction, left = 0) {
  const { start, end, sweep, centre, radius } = part;
  const on = centre
    ? step(centre, bearing(centre, start) + sweep * fraction, radius)
    : step(start, bearing(start, end), apart(start, end) * fraction);
  return step(on, headingOf(part, fraction) + Math.PI / 2, left);
}

export function distanceTo(part, point) {
  const { start, end, sweep, centre } = part;
  const fraction = centre
    ? modTurn(Math.sign(sweep) * (bearing(centre, point) - bearing(centre, start))) /
      Math.abs(sweep)
    : (apart(start, point) * Math.cos(bearing(start, point) - bearing(start, end))) /
      apart(start, end);
  return fraction >= 0 && fraction <= 1
    ? apart(pointOf(part, fraction), point)
    : Math.min(apart(start, point), apart(end, point));
}

export const nearest = (parts, point) => Math.min(...parts.map((part) => distanceTo(part, point)));

/** How near a path comes to a contour. */
export function clearance(path, contour) {
  const samples = path.flatMap((part) =>
    Array.from({ length: 25 }, (_, n) => pointOf(part, n / 24)),
  );
  const corners = contour.flatMap(({ start, end }) => [start, end]);
  return Math.min(
    ...samples.map((point) => nearest(contour, point)),
    ...corners.map((point) => nearest(path, point)),
  );
}

/** Moves as pieces in the plane of two axes. */
export function piecesOf(moves, [a, b] = [0, 1]) {
  return moves
    .map(({ from, to, radial, tangent, sweep = 0 }) => {
      const sense = radial ? Math.sign(radial[a] * tangent[b] - radial[b] * tangent[a]) : 0;
      return piece([from[a], from[b]], [to[a], to[b]], sense * sweep);
    })
    .filter(({ start, end }) => apart(start, end) > 1e-6);
}

/** Words for the plane's two axes, in the order that the control wants. */
export function wordsFor(point, axes = [0, 1], letters = 'XYZ', unit = 1) {
  return axes
    .map((axis, index) => letters[axis] + (point[index] / unit).toFixed(5))
    .sort()
    .join(' ');
}

export function blockFor({ start, end, sweep, centre }, { axes, unit, codes = '' } = {}) {
  const target = wordsFor(end, axes, 'XYZ', unit);
  if (!centre) return `G1 ${codes} ${target}`;
  const arm = [centre[0] - start[0], centre[1] - start[1]];
  return `G${sweep > 0 ? 3 : 2} ${codes} ${target} ${wordsFor(arm, axes, 'IJK', unit)}`;
}

export const hundredths = (min, max) =>
  fc
    .noBias(fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }))
    .map((n) => n / 100);

export const sweeps = (most) =>
  fc.oneof(fc.constant(0), hundredths(0.1, most), hundredths(-most, -0.1));

/** Most of the way round a lumpy ring, with corners both ways and room for a tool of radius 5. */
export const roomyContours = fc
  .array(fc.tuple(hundredths(-0.15, 0.15), hundredths(100, 220), sweeps(0.9)), {
    minLength: 4,
    maxLength: 8,
  })
  .map((corners) => {
    const points = corners.map(([shift, reach], n) => step([0, 0], n * 0.75 + shift, reach));
    return points.slice(1).map((end, n) => piece(points[n], end, corners[n][2]));
  });
