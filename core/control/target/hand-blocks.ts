import { checkSyntax } from '#core/dialects/fagor/check';
import { type Modes, wantedLengthOn } from '#core/dialects/fagor/modes';
import { isRouted } from '#core/dialects/fagor/path-link';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { stopsALoad } from '#core/dnc/block-check';
import { FAGOR_FREE_TEXT } from '#core/dialects/fagor/syntax/free-text';
import { cleanLines, wordsOf } from '#core/dnc/tape/clean';
import { decimal } from '#core/dnc/translate/block-writer';
import { type Axis, AXIS_NAMES } from '#core/geometry/axes';
import { millimetresPer, unitOn, type Units } from '#core/geometry/units';
import { axisParameters } from '#core/machine/machine';
import { Refusal } from '#core/messages/refusal';
import { BlockRefusal } from '#core/program/block-refusal';
import { ProgramText } from '#core/program/program-text';
import type { CommandedMachine } from './commanded-machine';

/** A control reads ahead, and would keep a block back until more came. G04 ends its reading. */
const NOW = 'G04';

/** After these the control looks for blocks that will never come, or repeats something after a step. */
const NOT_BY_HAND = /\(.*(GOTO|RPT|SUB|RET|MCALL|MEXEC)|^%|^\//;

const UNIT_CODES = { mm: 'G71', inch: 'G70' } as const;

/** Sets the modes that the screen shows, whatever the control has at power-on. */
export function openingBlock({ units, isIncremental, feedMode, motion }: Modes): string {
  return [
    codeName('G', motion),
    UNIT_CODES[units],
    isIncremental ? 'G91' : 'G90',
    `G${feedMode}`,
  ].join(' ');
}

export function mdiBlocks(text: string): string[] {
  const program = new ProgramText('MDI', text);
  const [block, another] = cleanLines(program, FAGOR_FREE_TEXT);
  if (!block) throw new Refusal('control:no-block');
  if (another) throw new Refusal('control:one-block-only');
  const fault = checkSyntax(program).find(stopsALoad);
  if (fault) throw new BlockRefusal(fault);
  if (NOT_BY_HAND.test(wordsOf(block.text, FAGOR_FREE_TEXT))) throw new Refusal('target:notByHand');
  return [block.text, NOW];
}

/** One increment, in mm or degrees, after which the modes are put back. Also tells how long it takes. */
export function stepBlocks(
  { machine, isLost }: CommandedMachine,
  axis: Axis,
  distance: number,
  units: Units,
): { readonly blocks: string[]; readonly seconds: number } {
  const { modes } = machine;
  if (isLost || !isPlain(modes, axis)) throw new Refusal('target:stepNotPlain');
  const { jogFeed } = axisParameters(machine.setup.parameters, axis);
  const inUnits = (value: number): string => decimal(value / unitOn(axis, units));
  const feed = `F${decimal(modes.feedPerMinute / millimetresPer(modes.units))}`;
  return {
    blocks: [
      `G01 ${UNIT_CODES[units]} G91 G94 ${AXIS_NAMES[axis]}${inUnits(distance)} F${inUnits(jogFeed)}`,
      `${UNIT_CODES[modes.units]} ${feed}`,
      openingBlock(modes),
      NOW,
    ],
    seconds: (60 * Math.abs(distance)) / jogFeed,
  };
}

/** Under any of these, a block would move the axis by something else than its increment. */
function isPlain(modes: Modes, axis: Axis): boolean {
  const { cycle, compensation, rotation, factors, isXDiameter, lengthOffset } = modes;
  const isTransformed = rotation !== null || factors[axis] !== 1 || isXDiameter || isRouted(modes);
  const isLengthPending = lengthOffset[axis] !== wantedLengthOn(modes, axis);
  return cycle === null && compensation === 40 && !isTransformed && !isLengthPending;
}
