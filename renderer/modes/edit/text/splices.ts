import type { ChangeSet, Text } from '@codemirror/state';
import type { Edit } from '#core/program/edited-file';

/** A change to the text as the whole lines that it touches. */
export function editOf(changes: ChangeSet, before: Text, after: Text): Edit {
  const stretches: { first: number; last: number; newFirst: number; newLast: number }[] = [];
  changes.iterChangedRanges((from, to, newFrom, newTo) => {
    const first = before.lineAt(from).number;
    const ends = { last: before.lineAt(to).number, newLast: after.lineAt(newTo).number };
    const previous = stretches.at(-1);
    if (previous?.last === first) Object.assign(previous, ends);
    else stretches.push({ first, newFirst: after.lineAt(newFrom).number, ...ends });
  });
  return stretches.map(({ first, last, newFirst, newLast }) => [
    first - 1,
    last - first + 1,
    after.slice(after.line(newFirst).from, after.line(newLast).to).toJSON(),
  ]);
}
