import { checkBlock } from '../check';
import { headOf } from './spans';
import { inWordOrder } from './word-order';

/** The words, then a comment: one in brackets, as other controls have it, or the 8055's own. */
const PARTS = /^(?<words>[^(;]*)(?:\((?<bracketed>[^()]*)\)\s*|(?<comment>;.*))?$/;

/** Mends O for 0, decimal commas, a comment in brackets and the order of words, all at once. */
export function fixFor(block: string): string | undefined {
  const parts = PARTS.exec(block)?.groups;
  if (!parts || !checkBlock(block)) return undefined;
  const { words = '', bracketed, comment = '' } = parts;
  const spelled = withZeros(words).replace(/(?<=\d),(?=\d)/g, '.');
  const head = headOf(spelled);
  const body = spelled.slice(head.length).trimEnd();
  // With no words before them, brackets hold a statement, and no mistyped one may become a comment.
  const remark = bracketed === undefined ? comment : body ? `; ${bracketed}` : `(${bracketed})`;
  return [body, inWordOrder(body)]
    .map((mended) => head + [mended, remark].filter(Boolean).join(' '))
    .find((mended) => !checkBlock(mended));
}

/** An O counts only where it touches a word: after a blank, a 0 would lengthen the number before. */
function withZeros(words: string): string {
  const hasName = words.match(/[A-Z]{4,}/gi)?.some((run) => !/^.O+.?$/i.test(run));
  if (hasName) return words;
  return words.replace(/(?<=[A-NP-Z\d.,+-])O+/gi, (letters) => '0'.repeat(letters.length));
}
