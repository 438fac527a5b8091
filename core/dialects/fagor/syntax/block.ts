import { type Axis, copyPosition, ZERO } from '#core/geometry/axes';
import type { FaultName } from '#core/program/fault';
import { CodeList, Words } from './words';

/** The words that a G code takes as its own. */
export interface WordForm {
  /** In the order in which they must be written. */
  readonly letters: string;
  readonly required?: string;
  readonly anyOrder?: true;
  /** Raised when the words do not fit. */
  readonly fault: FaultName;
}

/** What the grammar needs to know of a G code. */
export interface CodeSyntax {
  /** Two codes of one group cannot share a block. */
  readonly group?: string;
  /** It needs a block to itself. */
  readonly alone?: true;
  readonly form?: WordForm;
}

/**
 * One ISO block, as read. The reader fills the same one again for each line, so whatever is to
 * outlive the block must be copied out. A value given by a parameter is NaN while only checking.
 */
export class Block {
  readonly gCodes = new CodeList();
  readonly mCodes = new CodeList();
  /** The words that belong to a G code, such as the K of G04. */
  readonly arguments = new Words();
  /** The centre, polar and pitch words of a move, and F, S, T and D. */
  readonly words = new Words();

  /** One bit for each axis that has a word. */
  axisMask = 0;
  readonly coordinates = copyPosition(ZERO);
  readonly axisColumns = copyPosition(ZERO);

  /** How often a cycle or modal subroutine is to run. */
  repeats: number | undefined = undefined;

  clear(): void {
    this.gCodes.count = this.mCodes.count = 0;
    this.arguments.mask = this.words.mask = this.axisMask = 0;
    this.repeats = undefined;
  }

  hasAxis(axis: Axis): boolean {
    return (this.axisMask & (1 << axis)) !== 0;
  }
}
