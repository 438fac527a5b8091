import type { Position } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { millimetresPer } from '#core/geometry/units';
import { lengthOf, type Line, line, positionAt } from '#core/path/moves';
import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { threadPace } from './pace';

const MOST_TURNS = 100_000;

/** Any tolerance lets one turn run into the next, since they lie in line. */
const RUNS_ON = 0.001;

/** The moves of a G33 or G34 block. The pitch is measured along the path. */
export function threadMoves({ words }: Block, state: ProgramState, to: Position): Line[] {
  const { modes, position: from, source } = state;
  const unit = millimetresPer(modes.units);
  const isVariable = modes.motion === 34;
  const followsThread = state.lastThread !== undefined && modes.corners === 5;
  const given = words.get('L');
  const growth = (words.get('K') ?? 0) * unit;
  if (Math.abs(words.get('Q') ?? 0) >= 360) throw fault('bad-entry-angle', {}, words.column('Q'));
  if (followsThread && words.has('Q'))
    throw fault('entry-angle-within-thread', {}, words.column('Q'));

  // G34 L0 K0 goes on at whatever pitch a variable thread has reached.
  const goesOn = isVariable && given === 0 && growth === 0;
  if (goesOn && state.lastThread !== 'variable') throw fault('no-variable-thread-before');
  if (growth !== 0 && followsThread && state.lastThread === 'variable')
    throw fault('two-variable-threads');
  const pitch = given === undefined || goesOn ? modes.threadPitch : given * unit;
  if (pitch <= 0)
    throw fault(given === undefined ? 'pitch-missing' : 'bad-thread-pitch', {}, words.column('L'));

  const whole = line(from, to, threadPace(state, pitch), source);
  // The pitch p grows by K a turn, so over a length s its square grows by 2·K·s.
  const endPitch = Math.sqrt(pitch ** 2 + 2 * growth * lengthOf(whole));
  if (!(endPitch > 0)) throw fault('pitch-runs-out', {}, words.column('K'));
  state.set('threadPitch', endPitch);
  return growth === 0
    ? [whole]
    : turnByTurn(state, whole, pitch, growth, (endPitch - pitch) / growth);
}

function turnByTurn(
  state: ProgramState,
  whole: Line,
  pitch: number,
  growth: number,
  turns: number,
): Line[] {
  if (turns > MOST_TURNS) throw fault('bad-thread-pitch');
  const length = lengthOf(whole);
  const pointAfter = (turn: number): Position =>
    turn >= turns
      ? whole.to
      : positionAt(whole, (pitch * turn + (growth * turn ** 2) / 2) / length);
  const count = Math.ceil(turns - SAME_LENGTH);
  return Array.from({ length: count }, (_, turn) => {
    const isLast = turn === count - 1;
    const end = isLast ? turns : turn + 1;
    const pace = threadPace(state, pitch + (growth * (turn + end)) / 2);
    return line(
      pointAfter(turn),
      pointAfter(end),
      isLast ? pace : { ...pace, cornerTolerance: RUNS_ON },
      whole.source,
    );
  });
}
