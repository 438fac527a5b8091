import { millBore, millThread } from '#core/cycles/helical';
import {
  millRectangularPocket,
  millRoundPocket,
  type Pocket,
  WIDEST_CLEAN_STEPOVER,
} from '#core/cycles/pockets';
import type { Sense } from '#core/geometry/arcs';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { quoteLength, toRadians } from '#core/geometry/units';
import { scaleOf } from '#core/path/frame';
import { fault } from '#core/program/fault';
import { annotateRadius } from '../annotate';
import { ROUND_CORNER_TOLERANCE } from '../moves/pace';
import type { Operation } from './cycle-words';

/** G87. */
export function rectangularPocket(operation: Operation): void {
  const [halfWidth, halfHeight] = [extent(operation, 'J'), extent(operation, 'K')];
  const pocket = pocketOf(operation, Math.min(halfWidth, halfHeight));
  const widestStep = Math.max(pocket.stepOver.size, pocket.allowance);
  if (widestStep > WIDEST_CLEAN_STEPOVER * pocket.toolRadius) {
    operation.state.warn({ name: 'stepover-leaves-pips' });
  }
  millRectangularPocket(operation.stylus, pocket, halfWidth, halfHeight);
}

/** G88. */
export function roundPocket(operation: Operation): void {
  const radius = extent(operation, 'J');
  millRoundPocket(operation.stylus, pocketOf(operation, radius), radius);
}

/** G210. K is the diameter of a hole drilled beforehand. */
export function boreMilling(operation: Operation): void {
  const { stylus, words, depth, state } = operation;
  const diameter = extent(operation, 'J');
  const toolRadius = fittingRadius(operation, diameter / 2 - 2 * SAME_LENGTH);
  const least = (diameter - (words.length('K') ?? 0) * scaleOf(state.modes)) / 4;
  if (toolRadius < least - SAME_LENGTH) {
    throw fault('tool-leaves-core', { least: quoteLength(least, state.modes.units) });
  }
  const pitch = words.size('B');
  millBore(stylus, {
    depth,
    surfaceDepth: words.length('D') ?? 0,
    diameter,
    pitch: Math.abs(pitch),
    sense: senseOf(operation),
    toolRadius,
    flattensFloor: pitch > 0,
  });
}

/** G211 and G212. A positive B goes from the surface down. */
export function threadMilling(operation: Operation, isInternal: boolean): void {
  const { stylus, words, depth } = operation;
  const diameter = extent(operation, 'J');
  const height = extent(operation, 'K');
  const allowance = words.length('L') ?? 0;
  if (height >= diameter / 2) throw fault('cycle-parameter-too-large', words.about('K'));
  if (allowance >= height) throw fault('cycle-parameter-too-large', words.about('L'));
  const pitch = words.size('B');
  millThread(stylus, {
    depth,
    surfaceDepth: words.length('D') ?? 0,
    diameter,
    pitch: Math.abs(pitch),
    sense: senseOf(operation),
    toolRadius: fittingRadius(operation, isInternal ? diameter / 2 - height : Infinity),
    isInternal,
    height,
    isUpwards: pitch < 0,
    teeth: words.whole('C', 0, 9) ?? 1,
    mostInfeed: words.lengthOr('A', Infinity),
    allowance,
    approachGap: isInternal ? words.lengthOr('E', Infinity) : words.size('E'),
    entryAngle: toRadians(words.number('Q') ?? 0),
  });
}

function pocketOf(operation: Operation, room: number): Pocket {
  const { stylus, words, depth, state } = operation;
  const toolRadius = fittingRadius(operation, room);
  const stepOver = words.stepping('C', 1.5 * toolRadius);
  if (stepOver.size > 2 * toolRadius + SAME_LENGTH) {
    throw fault('stepover-too-wide', { diameter: quoteLength(2 * toolRadius, state.modes.units) });
  }
  const allowance = words.length('L') ?? 0;
  // An allowance wider than the tool would leave a wall in the way of the rapid back to the centre.
  if (Math.abs(allowance) > Math.min(room - toolRadius, 2 * toolRadius) + SAME_LENGTH)
    throw fault('cycle-parameter-too-large', words.about('L'));
  const rough = stylus.pace.feed;
  return {
    depth,
    surfaceDepth: words.length('D') ?? 0,
    stepDown: words.stepping('B'),
    stepOver,
    toolRadius,
    sense: senseOf(operation),
    allowance: Math.abs(allowance),
    feeds: { rough, plunge: words.feed('V') ?? rough / 2, finish: words.feed('H') ?? rough },
    finishTolerance: allowance < 0 ? ROUND_CORNER_TOLERANCE : 0,
  };
}

/** A dimension of the part, which follows the scale as the tool and its steps do not. */
function extent({ words, state }: Operation, letter: string): number {
  return Math.abs(words.size(letter)) * scaleOf(state.modes);
}

/** A positive J cuts clockwise. */
function senseOf({ words }: Operation): Sense {
  return words.size('J') > 0 ? -1 : 1;
}

function fittingRadius({ state }: Operation, room: number): number {
  const { toolOffset, toolRadius, units } = state.modes;
  if (toolOffset === 0) throw fault('cycle-without-offset');
  if (toolRadius <= 0) throw fault('cycle-without-radius', { toolOffset });
  if (toolRadius > room + SAME_LENGTH) {
    throw fault('tool-too-large-for-cycle', {
      tool: quoteLength(toolRadius, units),
      room: quoteLength(room, units),
    });
  }
  annotateRadius(state);
  return toolRadius;
}
