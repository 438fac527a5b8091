import { Refusal } from '#core/messages/refusal';
import { MAX_COMMENT_LENGTH } from '#core/program/header';
import type { EditingLanguage } from '../../editing-language';
import { checkBlock } from '../check';
import { MAX_LABEL } from '../syntax/line-reader';
import { fixFor } from './fixes';
import { isInFreeText, labelOf } from './labels';
import { renumber } from './renumber';
import { spansOf } from './spans';

export const fagorEditing: EditingLanguage = {
  highestLabel: MAX_LABEL,
  spansOf,
  fixFor,
  isInFreeText,
  labelOf,
  labelText: (label) => `N${label} `,
  renumber,

  faultIn(block) {
    const fault = checkBlock(block);
    // A real control takes the block, so the editor must.
    return fault?.code.startsWith('unsupported') ? { ...fault, severity: 'warning' } : fault;
  },

  // One Backspace too many joins a block to the header, where it would never run.
  faultInHeader(line) {
    const header = /^\s*%[^,]*,[OHMX -]+,\s*(?=[^\s,;])/i.exec(line)?.[0];
    if (header === undefined) return undefined;
    const place = { file: '', line: 1, column: header.length + 1 };
    return { severity: 'warning', code: '', ...place, message: { key: 'edit:header.runsOn' } };
  },

  // Blank lines, comments and a lone % may stand above the header, and CAM posts end with a %.
  bodyOf(lineCount, lineAt) {
    let first = 0;
    while (first < lineCount && /^\s*%?\s*(?:;|$)/.test(lineAt(first))) first++;
    const from = first < lineCount && /^\s*%/.test(lineAt(first)) ? first + 1 : 0;
    const isClosed = lineCount > from && lineAt(lineCount - 1).trim() === '%';
    return { from, to: lineCount - Number(isClosed) };
  },

  headerFor(comment) {
    if (comment.length > MAX_COMMENT_LENGTH || /[,;\p{Cc}]/u.test(comment)) {
      throw new Refusal('edit:create.badComment', { most: MAX_COMMENT_LENGTH });
    }
    return `%${comment},MX,`;
  },
};
