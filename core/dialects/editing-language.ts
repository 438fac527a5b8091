import type { Diagnostic } from '#core/program/diagnostic';
import type { ProgramLibrary } from '#core/program/library';

export type SpanKind =
  'comment' | 'text' | 'label' | 'code' | 'coordinate' | 'function' | 'keyword' | 'parameter';

/** A stretch of one line. Columns count from 0, and `to` is not part of it. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly kind: SpanKind;
}

export const RENUMBER_SCOPES = ['labelled', 'all', 'targets'] as const;

export interface Renumbering {
  readonly start: number;
  readonly step: number;
  /** Which blocks have a label afterwards: those that had one, all, or those jumped to. */
  readonly scope: (typeof RENUMBER_SCOPES)[number];
}

/** The program being edited, and the others that may refer to it. */
export interface Neighbourhood {
  readonly number: number;
  readonly programs: ProgramLibrary;
}

/** All that the editor knows of a dialect. */
export interface EditingLanguage {
  readonly highestLabel: number;
  spansOf(line: string): Span[];
  /** The first fault in a block, judged alone. It is a warning where only the simulator balks. */
  faultIn(block: string): Diagnostic | undefined;
  /** For a line above the blocks. */
  faultInHeader(line: string): Diagnostic | undefined;
  /** The block without its slips of the pen, if that leaves it faultless. */
  fixFor(block: string): string | undefined;
  /** Whether what is typed after this beginning of a line is for people to read. */
  isInFreeText(beginning: string): boolean;
  /** Where the blocks are among a program's lines, counted from 0. `to` is past the last. */
  bodyOf(lineCount: number, lineAt: (index: number) => string): { from: number; to: number };
  /** The first line of a new program. Refuses a comment that it cannot hold. */
  headerFor(comment: string): string;
  labelOf(block: string): number | undefined;
  /** How a block with this label begins. */
  labelText(label: number): string;
  /** Gives as many lines as it takes. Refuses unless every jump still lands where it did. */
  renumber(lines: readonly string[], plan: Renumbering, around: Neighbourhood): string[];
}
