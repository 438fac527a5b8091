import { AXES, maskOfAxes } from '#core/geometry/axes';
import { millimetresPer } from '#core/geometry/units';
import type { Annotation } from '#core/path/annotations';
import type { Modes } from './modes';
import { isRouted } from './path-link';
import type { ProgramState } from './state';
import type { Block } from './syntax/block';
import { AXIS_LETTERS, codeName, type Words } from './syntax/words';
import { written } from './syntax/written';

/** Says what a block's G codes, T and D mean. It is called before any of them acts. */
export function annotateCodes(block: Block, state: ProgramState): void {
  const { words, gCodes } = block;
  for (const code of gCodes.toArray()) {
    const meaning = meaningOf(code, block, state.modes);
    if (meaning) state.annotate(meaning);
  }
  if (words.has('T') || words.has('D')) {
    state.annotate({ kind: 'tool', tool: words.get('T'), offset: words.get('D') });
  }
}

function meaningOf(code: number, block: Block, modes: Modes): Annotation | undefined {
  const given = block.arguments;
  const axes = Array.from(given.letters(), (letter) => AXES[AXIS_LETTERS.indexOf(letter)]).filter(
    (axis) => axis !== undefined,
  );
  const native = (topic: string): Annotation => ({
    kind: 'native',
    topic,
    block: spelled(code, given),
  });
  const isOffset = (code >= 54 && code <= 59) || code === 159;
  if (isOffset || (code === 53 && block.axisMask === 0 && !namesGeometry(block))) {
    return { kind: 'zeroOffset', isAdded: code === 58 || code === 59 };
  }
  switch (code) {
    case 20:
    case 21:
    case 22:
      return native(`G${code} ${given.get('K') ?? 0} ${axes.join()}`);
    case 28:
    case 29:
      return axes.length === 0 ? native('spindle') : undefined;
    case 30:
      return native('phase');
    case 43:
    case 44:
      return { kind: 'length', isCompensated: code === 43 };
    case 52:
      return { kind: 'dependence', on: 'contact', name: 'G52' };
    case 74:
      return { kind: 'homing', axes };
    case 77:
    case 78:
      return given.has('S') ? native('lock') : undefined;
    case 92:
      return given.has('S') ? native(`limit ${modes.spindle}`) : { kind: 'preset', axes };
    case 93:
      return given.mask === 0 ? { kind: 'relies', axes: planeAxes(modes) } : undefined;
    default:
      return undefined;
  }
}

function namesGeometry({ words }: Block): boolean {
  return ['I', 'J', 'K', 'R', 'Q'].some((letter) => words.has(letter));
}

function spelled(code: number, words: Words): string {
  // The S of G77 and G78 takes no number.
  const value = (letter: string): string =>
    code === 77 || code === 78 ? '' : written(words.get(letter) ?? 0);
  return [codeName('G', code), ...words.letters().map((letter) => letter + value(letter))].join(
    ' ',
  );
}

/** Says how a block gives its target. `drivesPlane` is for polar points and rotated coordinates. */
export function annotateMove(block: Block, state: ProgramState, drivesPlane: boolean): void {
  const { modes } = state;
  const { gCodes, words, axisMask } = block;
  const plane = planeAxes(modes);
  const axes = axisMask | (drivesPlane ? plane : 0);
  const inMachineCoordinates = gCodes.has(53);

  const isPolar = drivesPlane && (words.has('R') || words.has('Q'));
  const isWholePoint = isPolar ? words.has('R') && words.has('Q') : (axisMask & plane) === plane;
  const isCurved = modes.motion === 2 || modes.motion === 3 || gCodes.has(8) || gCodes.has(9);
  const isShaped = isCurved || modes.compensation !== 40 || (drivesPlane && !isWholePoint);
  const reliesOnStart = modes.isIncremental
    ? isPolar || gCodes.has(6)
    : isShaped && (axes & plane) !== 0 && !inMachineCoordinates;
  const isBlended = [36, 37, 38, 39].some((code) => gCodes.has(code));
  if (reliesOnStart || isBlended) state.annotate({ kind: 'relies', axes: plane });

  // Rerouted, the block's axes are not the machine's, so only the distances carry over.
  if (isRouted(modes) && !inMachineCoordinates) {
    const steered = modes.tangential ? [modes.tangential.axis] : [];
    const routed = maskOfAxes([...modes.swaps.flat(), ...steered]);
    state.annotate({ kind: 'relies', axes: routed | (modes.isIncremental ? 0 : axes) });
    aimNowhere(state);
  } else {
    state.annotate({ kind: 'aim', axes, isIncremental: modes.isIncremental, inMachineCoordinates });
  }
  if (modes.compensation !== 40 && !inMachineCoordinates) annotateRadius(state);
  if (modes.motion > 3) annotateThread(block, state);
}

/** For moves that no block spells out, as those of a cycle. */
export function aimNowhere(state: ProgramState): void {
  state.annotate({ kind: 'aim', axes: 0, isIncremental: false, inMachineCoordinates: false });
}

export function annotateRadius(state: ProgramState): void {
  const { toolOffset: offset, toolRadius, radiusOverride } = state.modes;
  const isKnown = radiusOverride !== null || offset in state.machine.tables.toolOffsets;
  state.annotate({ kind: 'radius', offset, radius: isKnown ? toolRadius : undefined });
}

function annotateThread({ words }: Block, state: ProgramState): void {
  const { units, threadPitch } = state.modes;
  const length = (letter: string): number => (words.get(letter) ?? 0) * millimetresPer(units);
  const pitch = length('L') || threadPitch;
  state.annotate({ kind: 'thread', pitch, growth: length('K'), entryAngle: words.get('Q') });
}

function planeAxes({ plane }: Modes): number {
  return maskOfAxes([plane.abscissa, plane.ordinate]);
}
