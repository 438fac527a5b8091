import { project } from '#core/geometry/plane';
import { SAME_ANGLE, SAME_LENGTH } from '#core/geometry/tolerances';
import { millimetresPer, toRadians } from '#core/geometry/units';
import {
  along,
  angleOf,
  direction,
  magnitude,
  minus,
  ORIGIN,
  plus,
  type Vector,
} from '#core/geometry/vector';
import { pointInFrame, vectorInFrame } from '#core/path/frame';
import { fault } from '#core/program/fault';
import { coordinateUnit, type Modes, type Pole } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';

// Points here are in the program's own coordinates, in mm.

export function presentPoint({ modes, position }: ProgramState): Vector {
  return pointInFrame(modes, project(position, modes.plane));
}

export function poleAt(modes: Modes, point: Vector): Pole {
  return { point, origin: project(modes.origin, modes.plane) };
}

/** A polar origin stays where it is on the machine when the part zero moves. */
export function poleOf(modes: Modes): Vector {
  const { pole, origin, plane } = modes;
  if (!pole) return ORIGIN;
  return plus(pole.point, vectorInFrame(modes, minus(pole.origin, project(origin, plane))));
}

export function namesPlaneAxis(block: Block, { plane }: Modes): boolean {
  return block.hasAxis(plane.abscissa) || block.hasAxis(plane.ordinate);
}

/** The point that R and Q give about a centre. Whichever is left out keeps its present value. */
export function polarPoint({ words }: Block, state: ProgramState, center: Vector): Vector {
  const { isIncremental, units } = state.modes;
  const arm = minus(presentPoint(state), center);
  const update = (given: number | undefined, unit: number, present: number): number =>
    given === undefined ? present : given * unit + (isIncremental ? present : 0);
  const presentAngle = magnitude(arm) < SAME_LENGTH ? 0 : angleOf(arm);
  const radius = update(words.get('R'), millimetresPer(units), magnitude(arm));
  if (radius < -SAME_LENGTH) {
    throw fault(
      isIncremental ? 'polar-radius-below-zero' : 'negative-polar-radius',
      {},
      words.column('R'),
    );
  }
  return along(center, direction(update(words.get('Q'), toRadians(1), presentAngle)), radius);
}

/** The end of a line given by polar words, or by its angle Q and one coordinate. */
export function pointByAngle(block: Block, state: ProgramState): Vector {
  const { modes } = state;
  if (!namesPlaneAxis(block, modes)) return polarPoint(block, state, poleOf(modes));

  const { abscissa, ordinate } = modes.plane;
  const angle = block.words.get('Q');
  if (
    angle === undefined ||
    block.words.has('R') ||
    (block.hasAxis(abscissa) && block.hasAxis(ordinate))
  ) {
    throw fault('polar-and-cartesian', {}, block.words.column('R') ?? block.words.column('Q'));
  }
  const [axis, part] = block.hasAxis(abscissa)
    ? ([abscissa, 'x'] as const)
    : ([ordinate, 'y'] as const);
  const start = presentPoint(state);
  const heading = direction(toRadians(angle));
  const travel =
    block.coordinates[axis] * coordinateUnit(modes, axis) - (modes.isIncremental ? 0 : start[part]);
  if (Math.abs(heading[part]) < SAME_ANGLE)
    throw fault('angle-never-reaches', {}, block.words.column('Q'));
  return along(start, heading, travel / heading[part]);
}
