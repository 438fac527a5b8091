import { AXIS_NAMES, withAxis } from '#core/geometry/axes';
import { project } from '#core/geometry/plane';
import { wrapDegrees } from '#core/geometry/units';
import { kindOf } from '#core/machine/machine';
import { rowOf, ZERO_OFFSET_COUNT } from '#core/machine/tables';
import { ZONE_RULES } from '#core/machine/zones';
import { coordinateInFrame, pointInFrame } from '#core/path/frame';
import { fault } from '#core/program/fault';
import { programNumbered } from '../flow/calls';
import { outlineOf } from '../flow/outline';
import { coordinateUnit } from '../modes';
import { poleOf } from '../moves/polar';
import { FIVE_DIGITS } from '../syntax/numbers';
import { END, Scanner } from '../syntax/scanner';
import { lengthFrom } from './tool-variables';
import {
  type Access,
  ALWAYS_ZERO,
  each,
  indexWithin,
  perAxis,
  stored,
  unitOf,
  type Variables,
  waiting,
} from './variable';

export const ORIGIN_VARIABLES: Variables = {
  ORG: perAxis({ index: 'optional', read: readOffset, write: writeOffset }),
  PORGF: { read: (access) => poleOf(access.modes).x / unitOf(access) },
  PORGS: { read: (access) => poleOf(access.modes).y / unitOf(access) },
  ADIOF: perAxis(ALWAYS_ZERO),
  PLCOF: perAxis({
    ...waiting((access) => access.modes.plcOffset[access.axis] / unitOf(access)),
    write(access, value) {
      const { state, modes, axis } = access;
      state.select({ plcOffset: withAxis(modes.plcOffset, axis, lengthFrom(access, value)) });
    },
  }),
};

export const ZONE_VARIABLES: Variables = Object.fromEntries(
  ['F', 'S', 'T', 'FO', 'FI'].flatMap((prefix, index) => {
    const limit =
      (side: 'lower' | 'upper') =>
      (access: Access): number =>
        (access.modes.zones[index]?.[side][AXIS_NAMES[access.axis]] ?? 0) / unitOf(access);
    return Object.entries<Variables[string]>({
      [`${prefix}ZONE`]: {
        read: ({ modes }) => ZONE_RULES.indexOf(modes.zones[index]?.rule ?? 'off'),
      },
      [`${prefix}ZLO`]: perAxis({ read: limit('lower') }),
      [`${prefix}ZUP`]: perAxis({ read: limit('upper') }),
    });
  }),
);

export const COORDINATE_VARIABLES: Variables = {
  PPOS: perAxis({ read: programmedCoordinate }),
  // The simulated axes never lag, so the true and the theoretical position are one.
  ...each(
    'POS TPOS',
    perAxis(waiting((access) => shown(access, 0, access.modes.origin[access.axis]))),
  ),
  ...each('APOS ATPOS', perAxis(waiting((access) => shown(access, 0, 0)))),
  DPLY: perAxis(waiting((access) => shown(access, access.modes.lengthOffset[access.axis], 0))),
  FLWE: perAxis({ ...ALWAYS_ZERO, waits: true }),
  GPOS: perAxis({ indexLetters: 'NP', read: coordinateInBlock }),
  DIST: perAxis({
    ...waiting((access) => access.live.status.travelled[access.axis] / unitOf(access)),
    write(access, value) {
      const { status } = access.live;
      status.travelled = withAxis(status.travelled, access.axis, value * unitOf(access));
    },
  }),
  ...each('LIMPL LIMMI', perAxis(stored(-FIVE_DIGITS, FIVE_DIGITS, { isLength: true }))),
  DIAM: {
    read: ({ modes }) => Number(modes.isXDiameter),
    write: ({ state }, value) => state.set('isXDiameter', value !== 0),
  },
};

/** The rows go by the G code that selects them, 54 to 59, or by their number under G159. */
function offsetRow(access: Access): number {
  const [index = 0] = access.indices;
  return index >= 54 && index <= 59 && Number.isInteger(index)
    ? index - 53
    : indexWithin(access, 1, ZERO_OFFSET_COUNT);
}

function readOffset(access: Access): number {
  const { state, modes, axis, indices } = access;
  if (indices.length === 0) return (modes.origin[axis] - modes.plcOffset[axis]) / unitOf(access);
  return rowOf(state.machine.tables, 'zeroOffsets', offsetRow(access))[axis] / unitOf(access);
}

function writeOffset(access: Access, value: number): void {
  const { state, axis } = access;
  const row = offsetRow(access);
  const offset = withAxis(
    rowOf(state.machine.tables, 'zeroOffsets', row),
    axis,
    lengthFrom(access, value),
  );
  state.enter({ table: 'zeroOffsets', row, value: offset });
}

/** The axis's position from the part zero, less a tool length and plus a base. */
function shown({ state, modes, live, axis }: Access, length: number, base: number): number {
  const fromZero = live.position[axis] - modes.origin[axis] - length;
  const { rollsOver } = kindOf(state.machine.parameters, axis);
  return (base + (rollsOver ? wrapDegrees(fromZero) : fromZero)) / coordinateUnit(modes, axis);
}

function programmedCoordinate({ state, modes, axis }: Access): number {
  const { plane } = modes;
  const point = pointInFrame(modes, project(state.position, plane));
  const inPlane = { [plane.abscissa]: point.x, [plane.ordinate]: point.y }[axis];
  const coordinate = inPlane ?? coordinateInFrame(modes, axis, state.position[axis]);
  const { rollsOver } = kindOf(state.machine.parameters, axis);
  return (rollsOver ? wrapDegrees(coordinate) : coordinate) / coordinateUnit(modes, axis);
}

/** Reads 100000 if the block does not name the axis. */
function coordinateInBlock({ state, axis, indices: [label = 0, number = 0] }: Access): number {
  const program = programNumbered(state, number);
  const block = outlineOf(program).label(label);
  if (!block) throw fault('no-such-label', { label });
  const scanner = new Scanner(program, (parameter) => state.parameters.get(parameter));
  scanner.startLine(program, block.offset);
  while (!scanner.sees('N')) scanner.at++;
  scanner.next();
  while (scanner.letter !== END && !scanner.takes('(')) {
    scanner.next();
    if (scanner.name === AXIS_NAMES[axis]) return scanner.value;
  }
  return FIVE_DIGITS;
}
