import {
  arcAbout,
  arcFromHeading,
  arcOfRadius,
  arcThrough,
  FULL_TURN,
  type Sense,
} from '#core/geometry/arcs';
import { type Position, ZERO } from '#core/geometry/axes';
import { type Curve, curve, headingAt } from '#core/geometry/element';
import { project, samePlane } from '#core/geometry/plane';
import { SAME_COUNT, SAME_LENGTH } from '#core/geometry/tolerances';
import { millimetresPer, quoteLength } from '#core/geometry/units';
import { distance, ORIGIN, plus, rotatedAbout, type Vector } from '#core/geometry/vector';
import { powerOnUnits } from '#core/machine/machine';
import {
  handednessOf,
  pointInFrame,
  pointToMachine,
  scaleOf,
  UNSCALED,
  vectorToMachine,
} from '#core/path/frame';
import { elementOf } from '#core/path/moves';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { type ArcWords, centreLetter, readArcWords } from './arc-words';
import { namesPlaneAxis, pointByAngle, polarPoint, poleAt, poleOf } from './polar';

// Mirror, scale and rotation all keep circles circular, so arcs are worked out in machine coordinates.

/** The arc of a G02, G03, G08 or G09 block. `target` is where its axis words alone lead. */
export function curveOf(block: Block, state: ProgramState, target: Position): Curve {
  const { machine } = state;
  const modes = modesFor(block, state);
  const isTangent = block.gCodes.has(8);
  const words = readArcWords(block, modes, !isTangent);
  const start = project(state.position, modes.plane);
  const end = project(target, modes.plane);
  const isByCentre = !isTangent && !block.gCodes.has(9);
  const flat = isByCentre
    ? byCentreOrRadius(block, state, words, start, end)
    : byPoints(block, state, words, start, end);
  if (isByCentre && machine.parameters.general.poleFollowsArcs) {
    state.set('pole', poleAt(state.modes, pointInFrame(state.modes, flat.center)));
  }
  if (!words.pitch) return flat;

  const { axis, size } = words.pitch;
  const pitch = size * Math.abs(modes.factors[axis]);
  const rise = Math.abs(target[axis] - state.position[axis]);
  return helix(state, flat, pitch, rise, namesPlaneAxis(block, modes) || block.words.has('Q'));
}

/** Under G53 an arc's centre, radius and sense are the machine's, as its end point is. */
function modesFor(block: Block, { modes, machine }: ProgramState): Modes {
  if (!block.gCodes.has(53)) return modes;
  const units = powerOnUnits(machine.parameters);
  return { ...modes, units, origin: ZERO, lengthOffset: ZERO, factors: UNSCALED, rotation: null };
}

function byCentreOrRadius(
  block: Block,
  state: ProgramState,
  { point }: ArcWords,
  start: Vector,
  end: Vector,
): Curve {
  const modes = modesFor(block, state);
  const sense = ((modes.motion === 3 ? 1 : -1) * handednessOf(modes)) as Sense;
  const isAbsolute = block.gCodes.has(6);
  const given = point ?? (isAbsolute ? ORIGIN : undefined);
  const center =
    given &&
    (isAbsolute ? pointToMachine(modes, given) : plus(start, vectorToMachine(modes, given)));
  const radius = block.words.get('R');

  if (block.words.has('Q')) {
    if (namesPlaneAxis(block, modes))
      throw fault('polar-and-cartesian', {}, block.words.column('Q'));
    const pole = center ?? pointToMachine(modes, poleOf(modes));
    const polarEnd = pointToMachine(modes, polarPoint(block, state, pointInFrame(modes, pole)));
    return byCentre(state, start, polarEnd, pole, sense);
  }
  if (radius !== undefined) {
    if (point) throw fault('centre-and-radius', {}, block.words.column('R'));
    return byRadius(
      state,
      start,
      end,
      radius * millimetresPer(modes.units) * scaleOf(modes),
      sense,
    );
  }
  if (center) return byCentre(state, start, end, center, sense);
  const [first = '', second = ''] = [modes.plane.abscissa, modes.plane.ordinate]
    .map(centreLetter)
    .sort();
  throw fault('arc-without-centre', { first, second });
}

function byCentre(
  state: ProgramState,
  start: Vector,
  end: Vector,
  center: Vector,
  sense: Sense,
): Curve {
  const { units } = state.modes;
  const [startRadius, endRadius] = [distance(start, center), distance(end, center)];
  if (startRadius < SAME_LENGTH) throw fault('arc-radius-zero');
  if (Math.abs(startRadius - endRadius) > toleranceOf(state)) {
    throw fault('arc-misses-end', {
      start: quoteLength(startRadius, units),
      end: quoteLength(endRadius, units),
    });
  }
  // An end that repeats a calculated start in rounded numbers closes the circle, on whichever side it falls.
  if (distance(start, end) < SAME_COUNT) return curve(start, end, center, sense * FULL_TURN);
  return arcAbout(start, end, center, sense);
}

function byRadius(
  state: ProgramState,
  start: Vector,
  end: Vector,
  radius: number,
  sense: Sense,
): Curve {
  if (radius === 0) throw fault('arc-radius-zero');
  if (distance(start, end) < SAME_COUNT) throw fault('full-circle-by-radius');
  const least = distance(start, end) / 2;
  if (least > Math.abs(radius) + toleranceOf(state)) {
    throw fault('radius-too-small', {
      least: quoteLength(least / scaleOf(state.modes), state.modes.units),
    });
  }
  return arcOfRadius(start, end, radius, sense);
}

/** G08 goes on from the last move's heading, and G09 passes through a point. */
function byPoints(
  block: Block,
  state: ProgramState,
  { point }: ArcWords,
  start: Vector,
  cartesianEnd: Vector,
): Curve {
  const { lastMove } = state;
  const modes = modesFor(block, state);
  const isPolar = block.words.has('R') || block.words.has('Q');
  const end = isPolar ? pointToMachine(modes, pointByAngle(block, state)) : cartesianEnd;
  const isClosed = distance(start, end) < SAME_COUNT;
  if (block.gCodes.has(9)) {
    if (!point) throw fault('three-point-arc-without-point');
    const via = modes.isIncremental
      ? plus(start, vectorToMachine(modes, point))
      : pointToMachine(modes, point);
    if (isClosed) raise('three-points-in-line');
    return arcThrough(start, via, end) ?? raise('three-points-in-line');
  }
  if (!lastMove) throw fault('no-previous-path');
  if (!samePlane(lastMove.source.conditions.plane, modes.plane))
    throw fault('previous-path-in-other-plane');
  if (isClosed) raise('bad-tangent-arc');
  const previous = elementOf(lastMove, modes.plane);
  return arcFromHeading(start, headingAt(previous, previous.end), end) ?? raise('bad-tangent-arc');
}

/** The pitch settles how far the helix turns. An end point, if one is given, must agree. */
function helix(
  state: ProgramState,
  flat: Curve,
  pitch: number,
  rise: number,
  hasEnd: boolean,
): Curve {
  const { start, center } = flat;
  const sense = Math.sign(flat.sweep);
  const turns = rise / pitch;
  if (rise < SAME_LENGTH) throw fault('helix-without-rise');
  if (!hasEnd) {
    const sweep = sense * turns * FULL_TURN;
    return curve(start, rotatedAbout(start, center, sweep), center, sweep);
  }
  const part = Math.abs(flat.sweep) / FULL_TURN;
  const reached = part + Math.max(0, Math.round(turns - part));
  if (Math.abs(reached * pitch - rise) > toleranceOf(state)) {
    const fitting = quoteLength(rise / reached, state.modes.units);
    throw fault('helix-misses-end', { turns: Number(turns.toFixed(4)), fitting });
  }
  return { ...flat, sweep: sense * reached * FULL_TURN };
}

function toleranceOf({ machine }: ProgramState): number {
  return machine.parameters.general.arcTolerance + SAME_LENGTH;
}

function raise(name: 'three-points-in-line' | 'bad-tangent-arc'): never {
  throw fault(name);
}
