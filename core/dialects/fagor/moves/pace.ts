import { isRotary, type Position, positionOf } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { millimetresPer, type Units } from '#core/geometry/units';
import { axisParameters, kindOf } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { lengthOf, type Move, type Pace } from '#core/path/moves';
import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';

/** Under G05 the real rounding depends on the servo lag. This stands in for it when timing. */
export const ROUND_CORNER_TOLERANCE = 0.25;

export function rapidPace(state: ProgramState): Pace {
  return paceOf(state, 'rapid', Infinity);
}

/** At F0 the axes go as fast as their parameters allow. `feed` is in the modes' own terms. */
export function feedPace(state: ProgramState, feed?: number): Pace {
  const { modes } = state;
  if (modes.feedMode !== 95)
    return paceOf(state, 'perMinute', (feed ?? modes.feedPerMinute) || Infinity);
  return paceOf(
    state,
    'perRevolution',
    (feed ?? modes.feedPerRevolution) * spindleSpeed(state) || Infinity,
  );
}

export function threadPace(state: ProgramState, pitch: number): Pace {
  return { ...paceOf(state, 'thread', pitch * spindleSpeed(state)), override: 1 };
}

/** For moves in which F does not simply mean the speed along the whole path. */
export function withTrueFeed(state: ProgramState, move: Move): Move {
  const { modes, machine } = state;
  const length = lengthOf(move);
  if (move.pace.kind === 'rapid' || length < SAME_LENGTH) return move;
  if (modes.feedMode === 32) {
    return { ...move, pace: { ...move.pace, feed: length * modes.inverseTime || Infinity } };
  }
  const counted = countedLength(move, machine.parameters, modes.units);
  if (counted < SAME_LENGTH) return { ...move, pace: rapidPace(state) };
  return { ...move, pace: { ...move.pace, feed: (move.pace.feed * length) / counted } };
}

/** F counts a degree as one unit of length, and leaves out an axis that only positions. */
export function countedLength(move: Move, parameters: MachineParameters, units: Units): number {
  const weigh = (vector: Position): Position =>
    positionOf((axis) => {
      if (kindOf(parameters, axis).positionsOnly) return 0;
      return vector[axis] * (isRotary(axis) ? millimetresPer(units) : 1);
    });
  const ends = { from: weigh(move.from), to: weigh(move.to) };
  return lengthOf(
    move.kind === 'line'
      ? { ...move, ...ends }
      : { ...move, ...ends, radial: weigh(move.radial), tangent: weigh(move.tangent) },
  );
}

function spindleSpeed({ spindle }: ProgramState): number {
  if (spindle.speed === 0) throw fault('feed-per-revolution-without-speed');
  return spindle.speed;
}

function paceOf(state: ProgramState, kind: Pace['kind'], feed: number): Pace {
  const { lookAhead, feedOverride } = state.modes;
  return {
    kind,
    feed,
    override: kind === 'rapid' ? 0 : feedOverride / 100,
    cornerTolerance: lookAhead?.tolerance ?? cornerTolerance(state),
    sharpTurn: lookAhead?.sharpTurn ?? Math.PI,
    accelerationShare: lookAhead?.accelerationShare ?? 1,
  };
}

function cornerTolerance({ machine, modes }: ProgramState): number {
  if (modes.corners === 7) return 0;
  if (modes.corners === 5) return ROUND_CORNER_TOLERANCE;
  return axisParameters(machine.parameters, modes.plane.abscissa).cornerZone;
}
