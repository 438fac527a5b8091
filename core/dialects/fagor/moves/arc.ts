import { arcAbout, arcOfRadius, type Sense } from '#core/geometry/arcs';
import type { Axis, Position } from '#core/geometry/axes';
import type { Curve } from '#core/geometry/element';
import { project } from '#core/geometry/plane';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { millimetresPer, quoteLength, unitOn } from '#core/geometry/units';
import { coincide, distance, type Vector } from '#core/geometry/vector';
import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';

/** I goes with X, U and A; J with Y, V and B; K with Z, W and C. */
function centreLetter(axis: Axis): string {
  return 'IJK'.charAt(axis % 3);
}

/** The arc of a G02 or G03 block, in machine coordinates. */
export function curveOf(block: Block, state: ProgramState, target: Position): Curve {
  const { plane, motion } = state.modes;
  const sense: Sense = motion === 3 ? 1 : -1;
  const start = project(state.position, plane);
  const end = project(target, plane);
  const letters = centreLetter(plane.abscissa) + centreLetter(plane.ordinate);
  const radius = block.words.get('R');
  for (const letter of 'IJK') {
    if (!block.words.has(letter)) continue;
    const column = block.words.column(letter);
    if (!letters.includes(letter)) throw fault('unsupported-pitch', { letter }, column);
    if (radius !== undefined) throw fault('centre-and-radius', {}, column);
  }
  if (radius !== undefined) {
    return byRadius(state, start, end, radius * millimetresPer(state.modes.units), sense);
  }
  if (!Array.from(letters).some((letter) => block.words.has(letter)) && !block.gCodes.has(6)) {
    throw fault('arc-without-centre', { first: letters.charAt(0), second: letters.charAt(1) });
  }
  return byCentre(state, start, end, centreOf(block, state), sense);
}

function centreOf(block: Block, { modes, position }: ProgramState): Vector {
  const on = (axis: Axis): number => {
    const base = block.gCodes.has(6)
      ? modes.origin[axis] + modes.lengthOffset[axis]
      : position[axis];
    return base + (block.words.get(centreLetter(axis)) ?? 0) * unitOn(axis, modes.units);
  };
  return { x: on(modes.plane.abscissa), y: on(modes.plane.ordinate) };
}

function byCentre(
  { machine, modes }: ProgramState,
  start: Vector,
  end: Vector,
  center: Vector,
  sense: Sense,
): Curve {
  const [startRadius, endRadius] = [distance(start, center), distance(end, center)];
  if (startRadius < SAME_LENGTH) throw fault('arc-radius-zero');
  if (Math.abs(startRadius - endRadius) > machine.parameters.general.arcTolerance + SAME_LENGTH) {
    throw fault('arc-misses-end', {
      start: quoteLength(startRadius, modes.units),
      end: quoteLength(endRadius, modes.units),
    });
  }
  return arcAbout(start, end, center, sense);
}

function byRadius(
  { machine, modes }: ProgramState,
  start: Vector,
  end: Vector,
  radius: number,
  sense: Sense,
): Curve {
  if (radius === 0) throw fault('arc-radius-zero');
  if (coincide(start, end)) throw fault('full-circle-by-radius');
  const least = distance(start, end) / 2;
  if (least > Math.abs(radius) + machine.parameters.general.arcTolerance) {
    throw fault('radius-too-small', { least: quoteLength(least, modes.units) });
  }
  return arcOfRadius(start, end, radius, sense);
}
