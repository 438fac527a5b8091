import { AXIS, AXIS_NAMES } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { millimetresPer } from '#core/geometry/units';
import { coordinateInFrame } from '#core/path/frame';
import { fault } from '#core/program/fault';
import type { CannedCycle } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { codeName, type Words } from '../syntax/words';
import { CYCLES } from './cycles';

/** The cycle that a block defines, if it defines one. */
export function cycleIn({ gCodes }: Block): number | undefined {
  for (let index = 0; index < gCodes.count; index++) {
    if (CYCLES.has(gCodes.at(index))) return gCodes.at(index);
  }
  return undefined;
}

/** Makes the cycle the active one, and leaves the block as a plain move to its first point. */
export function defineCycle(state: ProgramState, block: Block, code: number): void {
  const { modes, position } = state;
  const { plane, toolAxis } = modes;
  const column = block.gCodes.column(code);
  if (modes.motion > 1 || block.gCodes.has(8) || block.gCodes.has(9))
    throw fault('cycle-on-arc', {}, column);
  if (inPlane(plane, toolAxis))
    throw fault('tool-axis-in-plane', { axis: AXIS_NAMES[toolAxis] }, column);
  state.requireAxes(1 << toolAxis, () => column);

  const startingPlane = position[toolAxis];
  const blank: CannedCycle = {
    code,
    words: {},
    unit: millimetresPer(modes.units),
    startingPlane,
    referencePlane: coordinateInFrame(modes, toolAxis, startingPlane),
    depth: 0,
    isDepthIncremental: false,
  };
  state.select({ cycle: withWords(state, blank, block.arguments), compensation: 40 });

  // In a cycle's own block X and Y stand for the abscissa and the ordinate, in any plane.
  const point = [AXIS.X, AXIS.Y].map((axis) =>
    block.hasAxis(axis)
      ? { value: block.coordinates[axis], column: block.axisColumns[axis] }
      : undefined,
  );
  block.axisMask = 0;
  for (const [index, axis] of [plane.abscissa, plane.ordinate].entries()) {
    const word = point[index];
    if (word) block.setAxis(axis, word.value, word.column);
  }
}

/** G79. */
export function modifyCycle(state: ProgramState, { arguments: words }: Block): void {
  const { cycle } = state.modes;
  const form = cycle && CYCLES.get(cycle.code)?.form;
  if (!cycle || !form) throw fault('no-cycle-to-change');
  if (words.mask === 0) throw fault('bad-cycle-change');
  const code = codeName('G', cycle.code);
  for (const letter of words.letters()) {
    const column = words.column(letter);
    if (!form.letters.includes(letter))
      throw fault('not-a-cycle-parameter', { letter, code }, column);
    if (form.unsigned?.includes(letter) && (words.get(letter) ?? 0) < 0) {
      throw fault('negative-parameter', { word: letter, code }, column);
    }
  }
  if (millimetresPer(state.modes.units) !== cycle.unit) throw fault('cycle-in-other-units');
  state.set('cycle', withWords(state, cycle, words));
}

function withWords({ modes }: ProgramState, cycle: CannedCycle, given: Words): CannedCycle {
  const { isIncremental, toolAxis } = modes;
  const { unit } = cycle;
  const entries = given.letters().map((letter) => [letter, given.get(letter) ?? 0] as const);
  const words: Record<string, number> = { ...cycle.words, ...Object.fromEntries(entries) };
  const [z, i] = [given.get('Z'), given.get('I')];
  const base = isIncremental ? coordinateInFrame(modes, toolAxis, cycle.startingPlane) : 0;
  const referencePlane = z === undefined ? cycle.referencePlane : base + z * unit;
  // The I of G83 is one of J equal steps, in G90 too.
  if (cycle.code === 83) {
    return {
      ...cycle,
      words,
      referencePlane,
      depth: (words.I ?? 0) * (words.J ?? 0) * unit,
      isDepthIncremental: true,
    };
  }
  if (i === undefined) return { ...cycle, words, referencePlane };
  return { ...cycle, words, referencePlane, depth: i * unit, isDepthIncremental: isIncremental };
}
