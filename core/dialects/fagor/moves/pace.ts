import { axisParameters } from '#core/machine/machine';
import type { Pace } from '#core/path/moves';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';

/** Under G05 the real rounding depends on the servo lag. This stands in for it when timing. */
const ROUND_CORNER_TOLERANCE = 0.25;

export const EXACT_STOP = { cornerTolerance: 0, sharpTurn: Math.PI, accelerationShare: 1 } as const;

export function rapidPace(state: ProgramState): Pace {
  return pace(state, 'rapid', Infinity);
}

/** At F0 the axes go as fast as their parameters allow. */
export function feedPace(state: ProgramState): Pace {
  const { modes, spindle } = state;
  if (modes.feedMode === 94) return pace(state, 'perMinute', modes.feedPerMinute || Infinity);
  if (spindle.speed === 0) throw fault('feed-per-revolution-without-speed');
  return pace(state, 'perRevolution', modes.feedPerRevolution * spindle.speed || Infinity);
}

function pace(state: ProgramState, kind: Pace['kind'], feed: number): Pace {
  const { lookAhead } = state.modes;
  return {
    kind,
    feed,
    cornerTolerance: lookAhead?.tolerance ?? cornerTolerance(state, state.modes),
    sharpTurn: lookAhead?.sharpTurn ?? Math.PI,
    accelerationShare: lookAhead?.accelerationShare ?? 1,
  };
}

function cornerTolerance({ machine }: ProgramState, { corners, plane }: Modes): number {
  if (corners === 7) return 0;
  if (corners === 5) return ROUND_CORNER_TOLERANCE;
  return axisParameters(machine.parameters, plane.abscissa).cornerZone;
}
