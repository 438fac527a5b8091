import { AXES, AXIS, type Axis, AXIS_NAMES, positionOf } from '#core/geometry/axes';
import { millimetresPer, toRadians } from '#core/geometry/units';
import { times } from '#core/geometry/vector';
import { UNSCALED, vectorToMachine } from '#core/path/frame';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { type GCode, type GCodes, namedAxes, withAxes } from './g-code';

/** The codes that mirror, scale and rotate the program's coordinates. */
export const FRAME_CODES: GCodes = {
  10: { apply: unmirror, isActive: (modes) => mirroredAxes(modes).length === 0, unlisted: true },
  11: mirrorIn(AXIS.X),
  12: mirrorIn(AXIS.Y),
  13: mirrorIn(AXIS.Z),
  14: {
    ...withAxes('bad-mirror'),
    apply: (state, block) => mirror(state, namedAxes(state, block)),
    isActive: (modes) => mirroredAxes(modes).some((axis) => axis > AXIS.Z),
  },
  72: {
    ...withAxes('bad-scale', 'S'),
    apply: scale,
    isActive: (modes) => generalScale(modes) !== 1 || modes.axisScale !== UNSCALED,
  },
  73: {
    alone: true,
    form: { letters: 'QIJ', fault: 'bad-rotation' },
    apply: rotate,
    isActive: ({ rotation }) => rotation !== null,
  },
};

export function mirroredAxes({ factors }: Modes): Axis[] {
  return AXES.filter((axis) => factors[axis] < 0);
}

export function generalScale({ factors }: Modes): number {
  return Math.abs(factors[AXIS.X]);
}

function mirrorIn(axis: Axis): GCode {
  return { apply: (state) => mirror(state, [axis]), isActive: ({ factors }) => factors[axis] < 0 };
}

function mirror(state: ProgramState, axes: readonly Axis[]): void {
  const { factors } = state.modes;
  if (axes.length === 0) throw fault('bad-mirror');
  state.set(
    'factors',
    positionOf((axis) => (axes.includes(axis) ? -Math.abs(factors[axis]) : factors[axis])),
  );
}

function unmirror(state: ProgramState): void {
  state.set(
    'factors',
    positionOf(() => generalScale(state.modes)),
  );
}

/** S scales the program's coordinates. A factor after an axis scales that axis's finished movement. */
function scale(state: ProgramState, block: Block): void {
  const { factors, axisScale } = state.modes;
  const words = block.arguments;
  const general = words.get('S');
  const isOneForm = (general === undefined) === namedAxes(state, block).length > 0;
  if (!isOneForm || words.letters().some((letter) => (words.get(letter) ?? 0) <= 0))
    throw fault('bad-scale');
  if (general !== undefined) {
    state.set(
      'factors',
      positionOf((axis) => Math.sign(factors[axis]) * general),
    );
    return;
  }
  const scaled = positionOf((axis) => words.get(AXIS_NAMES[axis]) ?? axisScale[axis]);
  state.set('axisScale', scaled.every((factor) => factor === 1) ? UNSCALED : scaled);
}

/** The angles add up, and the whole of the sum turns about the latest centre. */
function rotate(state: ProgramState, { arguments: words }: Block): void {
  const { modes } = state;
  const angle = words.get('Q');
  if (words.has('I') !== words.has('J') || (angle === undefined && words.mask !== 0))
    throw fault('bad-rotation');
  if (angle === undefined) {
    state.set('rotation', null);
    return;
  }
  const given = times(
    { x: words.get('I') ?? 0, y: words.get('J') ?? 0 },
    millimetresPer(modes.units),
  );
  state.set('rotation', {
    angle: (modes.rotation?.angle ?? 0) + toRadians(angle),
    center: vectorToMachine({ ...modes, rotation: null }, given),
  });
}
