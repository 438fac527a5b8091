import { FULL_TURN } from '#core/geometry/arcs';
import { AXES, positionOf } from '#core/geometry/axes';
import { type Plane, project, samePlane, XY, YZ, ZX } from '#core/geometry/plane';
import { SAME_ANGLE, SAME_LENGTH } from '#core/geometry/tolerances';
import { cross, distance, dot, magnitude } from '#core/geometry/vector';
import { chordCount } from '#core/path/chords';
import { type Arc, line, type Move, positionAt } from '#core/path/moves';

/** How far, in mm, chords may stray from a curve that the control cannot follow. */
const CHORD_TOLERANCE = 0.001;

/** Rounding could swap two ends as near as this, in mm, and make a full circle of a sliver. */
const LEAST_CHORD = 0.002;

/** The most that I and J can hold, in mm. */
const LARGEST_RADIUS = 99_999;

/** An arc of at most one turn, with the plane in which it is a circle. */
export interface PlaneArc {
  readonly move: Arc;
  readonly plane: Plane;
  readonly isFullTurn: boolean;
}

/** Cuts an arc into what single blocks can say safely. Most stay whole. */
export function* blocksOf(arc: Arc): Generator<PlaneArc | { readonly move: Move }> {
  const plane = planeOf(arc);
  if (!plane) {
    const chords = chordCount(arc, CHORD_TOLERANCE);
    for (let chord = 0; chord < chords; chord++) {
      const { from, to, pace, source } = partOf(arc, chord / chords, (chord + 1) / chords);
      // The axes must not stop at each chord.
      const cornerTolerance = pace.cornerTolerance || (chord + 1 < chords ? CHORD_TOLERANCE : 0);
      yield { move: line(from, to, { ...pace, cornerTolerance }, source) };
    }
    return;
  }
  const turns = Math.ceil(arc.sweep / FULL_TURN - SAME_ANGLE);
  for (let turn = 0; turn < turns; turn++) {
    const end = turn + 1 === turns ? 1 : ((turn + 1) * FULL_TURN) / arc.sweep;
    yield* withinOneTurn(partOf(arc, (turn * FULL_TURN) / arc.sweep, end), plane);
  }
}

function* withinOneTurn(arc: Arc, plane: Plane): ReturnType<typeof blocksOf> {
  const chord = distance(project(arc.from, plane), project(arc.to, plane));
  const isFullTurn = arc.sweep > Math.PI && chord < SAME_LENGTH;
  if (isFullTurn || chord >= LEAST_CHORD) yield { move: arc, plane, isFullTurn };
  else if (arc.sweep < Math.PI) yield { move: line(arc.from, arc.to, arc.pace, arc.source) };
  else for (const half of [0, 0.5]) yield* withinOneTurn(partOf(arc, half, half + 0.5), plane);
}

function partOf(arc: Arc, start: number, end: number): Arc {
  const [cosine, sine] = [Math.cos(arc.sweep * start), Math.sin(arc.sweep * start)];
  return {
    ...arc,
    from: positionAt(arc, start),
    to: positionAt(arc, end),
    radial: positionOf((axis) => cosine * arc.radial[axis] + sine * arc.tangent[axis]),
    tangent: positionOf((axis) => cosine * arc.tangent[axis] - sine * arc.radial[axis]),
    sweep: arc.sweep * (end - start),
  };
}

/** Undefined unless the arc is a true circle in two axes. */
function planeOf({ radial, tangent, source }: Arc): Plane | undefined {
  const turning = AXES.filter((axis) => Math.hypot(radial[axis], tangent[axis]) > SAME_LENGTH);
  const [abscissa, ordinate, third] = turning;
  if (abscissa === undefined || ordinate === undefined || third !== undefined) return undefined;
  const found = { abscissa, ordinate };
  const plane =
    [source.conditions.plane, XY, ZX, YZ].find(
      (usual) =>
        samePlane(usual, found) || samePlane(usual, { abscissa: ordinate, ordinate: abscissa }),
    ) ?? found;
  const [r, t] = [project(radial, plane), project(tangent, plane)];
  const radius = magnitude(r);
  const isCircle =
    Math.abs(magnitude(t) - radius) < SAME_LENGTH && Math.abs(dot(r, t)) < SAME_LENGTH * radius;
  return isCircle && radius <= LARGEST_RADIUS ? plane : undefined;
}

export function isAnticlockwise({ move, plane }: PlaneArc): boolean {
  return cross(project(move.radial, plane), project(move.tangent, plane)) > 0;
}
