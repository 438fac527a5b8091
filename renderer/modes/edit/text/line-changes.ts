import { ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';

/** Counted from 1, and with both ends. */
export interface Lines {
  readonly first: number;
  readonly last: number;
}

/** A change, and the line that has the cursor after it. */
export interface LineChange {
  readonly changes: ChangeSpec;
  readonly line: number;
}

export function textOfLines(doc: Text, { first, last }: Lines): string {
  return doc.sliceString(doc.line(first).from, doc.line(last).to);
}

/** How many characters a change takes out and puts in. */
export function sizeOf(changes: ChangeSpec): number {
  if ('from' in changes) {
    const { from, to = from, insert = '' } = changes;
    return to - from + insert.length;
  }
  if (!(changes instanceof ChangeSet)) return changes.reduce((sum, one) => sum + sizeOf(one), 0);
  let size = 0;
  changes.iterChangedRanges((from, to, newFrom, newTo) => (size += to - from + newTo - newFrom));
  return size;
}

const countOf = (blocks: string): number => blocks.split('\n').length;

/** Line 0 is the place before the first. */
export function insertion(doc: Text, after: number, blocks: string): LineChange {
  if (doc.length === 0) return { changes: { from: 0, insert: blocks }, line: countOf(blocks) };
  const changes =
    after === 0
      ? { from: 0, insert: `${blocks}\n` }
      : { from: doc.line(after).to, insert: `\n${blocks}` };
  return { changes, line: after + countOf(blocks) };
}

export function replacement(doc: Text, { first, last }: Lines, blocks: string): LineChange {
  const changes = { from: doc.line(first).from, to: doc.line(last).to, insert: blocks };
  return { changes, line: first };
}

export function removal(doc: Text, { first, last }: Lines): LineChange {
  const { from } = doc.line(first);
  const { to } = doc.line(last);
  const changes = first > 1 ? { from: from - 1, to } : { from, to: Math.min(to + 1, doc.length) };
  return { changes, line: first };
}

/** Undefined for a place among the lines themselves. */
export function move(doc: Text, lines: Lines, after: number): LineChange | undefined {
  const { first, last } = lines;
  if (after >= first && after < last) return undefined;
  if (after === last || after === first - 1) return { changes: [], line: last };
  const inserted = insertion(doc, after, textOfLines(doc, lines));
  return {
    changes: [removal(doc, lines).changes, inserted.changes],
    line: after > last ? after : inserted.line,
  };
}
