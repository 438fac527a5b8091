import type { Span, SpanKind } from '../../editing-language';
import { FUNCTION_LETTERS } from '../syntax/words';

const COMMENT = /^\s*%.*|;.*/.source;
const HEAD = /^[ \t]*(?:\/[ \t]*[123]?[ \t]*)*(?:N[ \t\d]*)?/i;

/** A letter with its number or parameter. Blanks may stand anywhere in it. */
export const ISO_WORD = /[A-Z](?:[ \t]*[-+])?(?:[ \t]*P(?=[ \t]*\d))?(?:[ \t]*[\d.])*/gi;

const ISO_PART = new RegExp(`(?<comment>${COMMENT})|${ISO_WORD.source}`, 'gi');
const STATEMENT_PART =
  /(?<comment>;.*)|(?<text>"[^"]*"?)|(?<parameter>P\d+)|(?<label>N\d+)|(?<keyword>(?:(?![PN]\d)[A-Z])+)/gi;

/** A line's skip marks and label, with the blanks around them. */
export function headOf(line: string): string {
  return HEAD.exec(line)?.[0] ?? '';
}

export function spansOf(line: string): Span[] {
  const head = headOf(line);
  const body = line.slice(head.length);
  const parts = body.matchAll(body.startsWith('(') ? STATEMENT_PART : ISO_PART);
  const spans = Array.from(parts, ({ 0: part, index, groups = {} }): Span => {
    const from = head.length + index;
    const named = Object.keys(groups).find((kind) => groups[kind]) as SpanKind | undefined;
    return { from, to: from + part.length, kind: named ?? kindOfWord(part) };
  });
  return head.trim() ? [{ from: 0, to: head.trimEnd().length, kind: 'label' }, ...spans] : spans;
}

function kindOfWord(word: string): SpanKind {
  const letter = word.charAt(0).toUpperCase();
  if (letter === 'G') return 'code';
  return `${FUNCTION_LETTERS}MN`.includes(letter) ? 'function' : 'coordinate';
}
