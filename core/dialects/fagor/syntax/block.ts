import { AXES, type Axis, copyPosition, ZERO } from '#core/geometry/axes';
import type { FaultName } from '#core/program/fault';
import { CodeList, maskOf, Words } from './words';

/** The words that a G code takes as its own. */
export interface WordForm {
  /** In the order in which they must be written. */
  readonly letters: string;
  readonly required?: string;
  readonly unsigned?: string;
  readonly anyOrder?: true;
  /** They follow the block's other G codes and a point in the plane, as a canned cycle's do. */
  readonly afterPoint?: true;
  /** Raised when the words do not fit. */
  readonly fault: FaultName;
}

/** What the grammar needs to know of a G code. */
export interface CodeSyntax {
  /** Two codes that have a group in common cannot share a block. */
  readonly groups?: readonly string[];
  /** It needs a block to itself. */
  readonly alone?: true;
  readonly form?: WordForm;
  /** The 8055 has it, but we cannot carry it out. */
  readonly unsupported?: true;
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
  /** A second I, J or K, for a second axis that goes by the same letter. */
  readonly secondWords = new Words();

  /** One bit for each axis that has a word. */
  axisMask = 0;
  readonly coordinates = copyPosition(ZERO);
  readonly axisColumns = copyPosition(ZERO);

  /** The S that follows M19 or M45. */
  mArgument: number | undefined = undefined;
  /** How often a cycle or modal subroutine is to run. */
  repeats: number | undefined = undefined;

  clear(): void {
    this.gCodes.count = this.mCodes.count = 0;
    this.arguments.mask = this.words.mask = this.secondWords.mask = this.axisMask = 0;
    this.mArgument = this.repeats = undefined;
  }

  /** For work that goes on after the reader has moved to other lines. */
  copy(): Block {
    const copy = new Block();
    copy.gCodes.copyFrom(this.gCodes);
    copy.mCodes.copyFrom(this.mCodes);
    copy.words.copyFrom(this.words);
    copy.secondWords.copyFrom(this.secondWords);
    for (const axis of AXES)
      if (this.hasAxis(axis)) copy.setAxis(axis, this.coordinates[axis], this.axisColumns[axis]);
    copy.mArgument = this.mArgument;
    copy.repeats = this.repeats;
    return copy;
  }

  hasAxis(axis: Axis): boolean {
    return (this.axisMask & (1 << axis)) !== 0;
  }

  /** Whether it has no words but those with these letters, and this many G and M codes together. */
  holdsOnly(letters: string, codes = 0): boolean {
    const hasOtherWords = (this.words.mask & ~maskOf(letters)) !== 0 || this.axisMask !== 0;
    return !hasOtherWords && this.gCodes.count + this.mCodes.count === codes;
  }

  setAxis(axis: Axis, value: number, column: number): void {
    this.axisMask |= 1 << axis;
    this.coordinates[axis] = value;
    this.axisColumns[axis] = column;
  }
}
