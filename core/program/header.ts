import type { ProgramText } from './program-text';

/** The first line of an 8055 program: `%comment,attributes,`. */
export interface Header {
  readonly comment: string;
  /** Any of O (builder's), H (hidden), M (modifiable) and X (executable), in that order. */
  readonly attributes: string;
}

export const MAX_COMMENT_LENGTH = 20;

const DEFAULT_HEADER: Header = { comment: '', attributes: 'MX' };

/** Real attribute fields are padded with dashes, and some lack the last comma. */
const HEADER = /^%(?<comment>.*?)(?:,\s*(?<attributes>[OHMX -]*),?)?$/i;

/** A program without a header counts as modifiable and executable, as on the control. */
export function readHeader(program: ProgramText): Header {
  for (const line of program.lines()) {
    const trimmed = line.trim();
    if (trimmed === '' || trimmed === '%') continue;
    const { comment, attributes } = HEADER.exec(trimmed)?.groups ?? {};
    if (comment === undefined) break;
    const given = attributes?.trim().toUpperCase() ?? '';
    return {
      comment: comment.trim(),
      attributes: given
        ? ['O', 'H', 'M', 'X'].filter((letter) => given.includes(letter)).join('')
        : DEFAULT_HEADER.attributes,
    };
  }
  return DEFAULT_HEADER;
}
