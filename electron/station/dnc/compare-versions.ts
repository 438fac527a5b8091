import { diffArrays } from 'diff';
import type { ComparedRow } from '#core/control/protocol/dnc-protocol';
import { Refusal } from '#core/messages/refusal';
import type { ProgramText } from '#core/program/program-text';

const CONTEXT_LINES = 3;
const MOST_ROWS = 5000;
const MOST_BYTES = 2_000_000;
/** The comparison shares its thread with transfers, which it may delay but never overrun. */
const MOST_MS = 200;

/** A stretch that is the same in both versions, or that one has in the place of the other's. */
interface Stretch {
  readonly isChanged: boolean;
  earlier: number;
  later: number;
}

/** Sets two versions side by side. A gap says that lines are equal, so too many changes are refused. */
export function compareVersions(earlier: ProgramText, later: ProgramText): ComparedRow[] {
  if (Math.max(earlier.bytes.length, later.bytes.length) > MOST_BYTES) {
    throw new Refusal('dnc:compare.tooLarge');
  }
  const [before, after] = [[...earlier.lines()], [...later.lines()]];
  const rows: ComparedRow[] = [];
  let [left, right, gap] = [0, 0, 0];
  const stretches = stretchesOf(before, after);
  for (const stretch of stretches) {
    const { isChanged } = stretch;
    const length = Math.max(stretch.earlier, stretch.later);
    const shownBefore = stretch === stretches[0] ? 0 : CONTEXT_LINES;
    const shownFrom = length - (stretch === stretches.at(-1) ? 0 : CONTEXT_LINES);
    const isShownWhole = isChanged || length <= 2 * CONTEXT_LINES + 1;
    for (let at = 0; at < length; at++) {
      const isShown = isShownWhole || at < shownBefore || at >= shownFrom;
      if (!isShown) {
        gap++;
        continue;
      }
      if (rows.length >= MOST_ROWS) throw new Refusal('dnc:compare.tooDifferent');
      if (gap > 0) rows.push({ gap });
      gap = 0;
      rows.push({
        isChanged,
        earlier: at < stretch.earlier ? lineOf(before, left + at) : null,
        later: at < stretch.later ? lineOf(after, right + at) : null,
      });
    }
    left += stretch.earlier;
    right += stretch.later;
  }
  return gap > 0 ? [...rows, { gap }] : rows;
}

function stretchesOf(before: string[], after: string[]): Stretch[] {
  const changes = diffArrays(before, after, { timeout: MOST_MS });
  if (!changes) throw new Refusal('dnc:compare.tooDifferent');
  const stretches: Stretch[] = [];
  for (const { added, removed, count } of changes) {
    const isChanged = added || removed;
    let stretch = stretches.at(-1);
    if (stretch?.isChanged !== isChanged) {
      stretch = { isChanged, earlier: 0, later: 0 };
      stretches.push(stretch);
    }
    if (!added) stretch.earlier += count;
    if (!removed) stretch.later += count;
  }
  return stretches;
}

function lineOf(lines: readonly string[], index: number): { line: number; text: string } {
  return { line: index + 1, text: lines[index] ?? '' };
}
