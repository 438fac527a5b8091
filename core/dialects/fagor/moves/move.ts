import { AXIS, type Position } from '#core/geometry/axes';
import { placed } from '#core/geometry/plane';
import { SAME_COUNT } from '#core/geometry/tolerances';
import { pointToMachine } from '#core/path/frame';
import { line, type Move, moveAlong } from '#core/path/moves';
import { fault } from '#core/program/fault';
import { annotateMove } from '../annotate';
import { isRouted } from '../path-link';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { GEOMETRY_LETTERS, maskOf } from '../syntax/words';
import { curveOf } from './arc';
import { refuseLedAxes, withAxisKinds } from './axis-kinds';
import { feedPace, rapidPace, withTrueFeed } from './pace';
import { namesPlaneAxis, pointByAngle } from './polar';
import { machineTargetOf, takeUpLengthInPlane, targetOf } from './target';
import { threadMoves } from './thread';

const GEOMETRY = maskOf(GEOMETRY_LETTERS);
const POLAR = maskOf('RQ');

export function hasMove(block: Block): boolean {
  return block.axisMask !== 0 || (block.words.mask & GEOMETRY) !== 0;
}

/** Carries out the move of a block under the modes now in force. */
export function move(block: Block, state: ProgramState): void {
  const { modes, source, position: from } = state;
  const inMachineCoordinates = block.gCodes.has(53);
  const to = checkedTarget(block, state, inMachineCoordinates);
  state.path.compensate(!inMachineCoordinates);
  if (state.annotates) {
    const isRotated = modes.rotation !== null && namesPlaneAxis(block, modes);
    annotateMove(block, state, !inMachineCoordinates && (isRotated || isPolar(block, state)));
  }

  if (modes.motion === 2 || modes.motion === 3 || block.gCodes.has(8) || block.gCodes.has(9)) {
    allowOnly(block, 'IJKQR');
    const ends = { from, to, pace: feedPace(state), source };
    go(state, block, moveAlong(curveOf(block, state, to), modes.plane, ends));
  } else if (modes.motion > 3) {
    allowOnly(block, modes.motion === 33 ? 'LQ' : 'KLQ');
    for (const part of threadMoves(block, state, to)) travel(state, part);
    state.lastThread = block.words.get('K') ? 'variable' : 'constant';
  } else {
    const end = (block.words.mask & GEOMETRY) === 0 ? to : polarTarget(block, state, to);
    go(
      state,
      block,
      line(from, end, modes.motion === 0 ? rapidPace(state) : feedPace(state), source),
    );
  }
}

/** Emits a move, and goes on from its end. */
export function travel(state: ProgramState, move: Move): void {
  const { abscissa, ordinate } = state.modes.plane;
  const { from, to } = move;
  const across = (to[abscissa] - from[abscissa]) ** 2 + (to[ordinate] - from[ordinate]) ** 2;
  if (across >= SAME_COUNT ** 2 || move.kind === 'arc') state.lastMove = move;
  state.lastThread = undefined;
  state.position = to;
  state.emit(move);
}

function go(state: ProgramState, block: Block, move: Move): void {
  const isPlain = block.axisMask < 1 << AXIS.A && (block.axisMask & state.unusualAxes) === 0;
  travel(state, isPlain && state.modes.feedMode !== 32 ? move : withTrueFeed(state, move));
}

function checkedTarget(block: Block, state: ProgramState, inMachineCoordinates: boolean): Position {
  if ((block.axisMask & ~state.presentAxes) !== 0)
    state.requireAxes(block.axisMask, (axis) => block.axisColumns[axis]);
  if (isRouted(state.modes)) refuseLedAxes(block, state);
  if (inMachineCoordinates && isPolar(block, state)) {
    throw fault('polar-in-machine-coordinates', {}, block.gCodes.column(53));
  }
  if (!inMachineCoordinates && movesWholePlane(block, state)) takeUpLengthInPlane(state);
  const target = inMachineCoordinates ? machineTargetOf(block, state) : targetOf(block, state);
  return (block.axisMask & state.unusualAxes) === 0 ? target : withAxisKinds(block, state, target);
}

/** The R of an arc is its radius, and the Q of a thread its entry angle. */
function isPolar({ words, gCodes }: Block, { modes }: ProgramState): boolean {
  if ((words.mask & POLAR) === 0) return false;
  if (modes.motion < 2 || gCodes.has(8) || gCodes.has(9)) return true;
  return modes.motion <= 3 && words.has('Q');
}

/** Whether a straight move drives both of the plane's axes, whichever of them it names. */
function movesWholePlane(block: Block, state: ProgramState): boolean {
  const { modes } = state;
  if (modes.motion > 1) return false;
  return isPolar(block, state) || (modes.rotation !== null && namesPlaneAxis(block, modes));
}

function polarTarget(block: Block, state: ProgramState, target: Position): Position {
  allowOnly(block, 'QR');
  return placed(target, state.modes.plane, pointToMachine(state.modes, pointByAngle(block, state)));
}

function allowOnly({ words }: Block, letters: string): void {
  for (const letter of GEOMETRY_LETTERS) {
    if (words.has(letter) && !letters.includes(letter)) {
      throw fault('word-without-use', { letter }, words.column(letter));
    }
  }
}
