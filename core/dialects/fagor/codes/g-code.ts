import { AXES, type Axis, AXIS_NAMES } from '#core/geometry/axes';
import type { FaultName } from '#core/program/fault';
import { coordinateUnit, type Modes } from '../modes';
import type { ProgramState } from '../state';
import type { Block, CodeSyntax } from '../syntax/block';
import { AXIS_LETTERS } from '../syntax/words';

export interface GCode extends CodeSyntax {
  /** Runs before the block's move. A code without one only changes how the move is read. */
  readonly apply?: (state: ProgramState, block: Block) => void;
  /** Present on modal codes. */
  readonly isActive?: (modes: Modes) => boolean;
  /** The screen leaves it out of the list of active codes. */
  readonly unlisted?: true;
}

export type GCodes = Readonly<Record<number, GCode>>;

/** A code that does nothing but set one mode. */
export function modal<Mode extends keyof Modes>(mode: Mode, value: Modes[Mode]): GCode {
  return {
    groups: [mode],
    apply: (state) => state.set(mode, value),
    isActive: (modes) => modes[mode] === value,
  };
}

/** The syntax of a code that stands alone with axes, and perhaps other words, after it. */
export function withAxes(fault: FaultName, others = ''): CodeSyntax {
  return { alone: true, form: { letters: AXIS_LETTERS + others, anyOrder: true, fault } };
}

export function unlisted(code: GCode): GCode {
  return { ...code, unlisted: true };
}

/** The axes among a G code's own words, in the order in which they were written. */
export function namedAxes(state: ProgramState, { arguments: words }: Block): Axis[] {
  const columnOf = (axis: Axis): number => words.column(AXIS_NAMES[axis]) ?? 0;
  const axes = AXES.filter(columnOf).sort((a, b) => columnOf(a) - columnOf(b));
  for (const axis of axes) state.requireAxes(1 << axis, columnOf);
  return axes;
}

/** The values of those axes, in millimetres or degrees. */
export function namedCoordinates(state: ProgramState, block: Block): Map<Axis, number> {
  return new Map(
    namedAxes(state, block).map((axis) => [
      axis,
      (block.arguments.get(AXIS_NAMES[axis]) ?? 0) * coordinateUnit(state.modes, axis),
    ]),
  );
}
