import type { ChangeSpec, Text } from '@codemirror/state';

/** Offsets in the whole text. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Case does not matter, as it does not to the control. */
function patternOf(wanted: string): RegExp {
  return new RegExp(wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
}

/** A line at a time: CodeMirror's own search takes seconds over a long program. */
export function findText(doc: Text, wanted: string, from: number): Stretch | undefined {
  const pattern = patternOf(wanted);
  let at = from;
  for (const piece of doc.iterRange(from)) {
    const index = piece.search(pattern);
    if (index >= 0) return { from: at + index, to: at + index + wanted.length };
    at += piece.length;
  }
  return undefined;
}

/** One change for all of them, which a million separate ones would make slow to undo. */
export function replaceToEnd(
  doc: Text,
  wanted: string,
  substitute: string,
  from: number,
): { changes: ChangeSpec; total: number } {
  const rest = doc.sliceString(from);
  let total = 0;
  let untouched = rest.length;
  const replaced = rest.replace(patternOf(wanted), (found, index: number) => {
    total++;
    untouched = rest.length - index - found.length;
    return substitute;
  });
  const insert = replaced.slice(0, replaced.length - untouched);
  return { changes: { from, to: doc.length - untouched, insert }, total };
}
