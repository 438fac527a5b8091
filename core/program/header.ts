import type { ProgramText } from './program-text';

/** The first line of an 8055 program: `%comment,attributes,`. */
export interface Header {
  readonly comment: string;
  /** Any of `ATTRIBUTES`, in that order. */
  readonly attributes: string;
}

/** Builder's, hidden, modifiable and executable. */
export const ATTRIBUTES = ['O', 'H', 'M', 'X'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

export const MAX_COMMENT_LENGTH = 20;

export const DEFAULT_HEADER: Header = { comment: '', attributes: 'MX' };

/** Real attribute fields are padded with dashes, and some lack the last comma. */
const HEADER = /^%(?<comment>.*?)(?:,(?<field>[OHMX\s-]*),?)?$/is;

/** Blank lines, comments and the lone % of a tape may stand above the header. */
export function mayPrecedeHeader(trimmed: string): boolean {
  return trimmed === '' || trimmed === '%' || trimmed.startsWith(';');
}

/** The two fields as they are written, or undefined if the line is no header. */
export function headerFields(trimmed: string): { comment: string; field?: string } | undefined {
  const { comment, field } = HEADER.exec(trimmed)?.groups ?? {};
  return comment === undefined ? undefined : { comment, field };
}

export function attributesIn(letters: string): string {
  return ATTRIBUTES.filter((letter) => letters.toUpperCase().includes(letter)).join('');
}

/** A program without a header counts as modifiable and executable, as on the control. */
export function readHeader(program: ProgramText): Header {
  for (const line of program.lines()) {
    const trimmed = line.trim();
    if (mayPrecedeHeader(trimmed)) continue;
    const { comment, field } = headerFields(trimmed) ?? {};
    if (comment === undefined) break;
    return {
      comment: comment.trim(),
      attributes: field?.trim() ? attributesIn(field) : DEFAULT_HEADER.attributes,
    };
  }
  return DEFAULT_HEADER;
}
