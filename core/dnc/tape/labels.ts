import {
  labelOf,
  labelsNeededBy,
  withLabel,
  withReferences,
} from '#core/dialects/fagor/editing/labels';
import type { Profile } from '../profile';
import { type TapeBlock, tapeRefusal } from './clean';

export { labelOf, referencesIn } from '#core/dialects/fagor/editing/labels';

/**
 * Gives blocks the labels that a profile asks for, with every jump still landing where it did.
 * Where there are too few labels for all, only the blocks that are referred to get one.
 */
export function relabelled(
  blocks: readonly TapeBlock[],
  file: string,
  profile: Profile,
): TapeBlock[] {
  const targets = targetsIn(blocks, file, profile);
  const first = new Map<number, TapeBlock>();
  for (const block of blocks) {
    const label = labelOf(block.text);
    if (label !== undefined && targets.has(label) && !first.has(label)) first.set(label, block);
  }
  for (const [label, line] of targets) {
    if (!first.has(label)) throw tapeRefusal({ file, line }, 'missingLabel', { label });
  }

  const labelsAll = profile.labels === 'renumbered' && blocks.length <= profile.highestLabel;
  const numbers = new Map<number, number>();
  let count = 0;
  // An RPT may end at a later block of the same label, so those that shared one still do.
  const newLabels = blocks.map(({ text }) => {
    const label = labelOf(text);
    if (label === undefined || !targets.has(label))
      return labelsAll && !text.startsWith(';') ? ++count : undefined;
    if (!numbers.has(label)) numbers.set(label, ++count);
    return numbers.get(label);
  });
  if (count > profile.highestLabel) {
    throw tapeRefusal({ file, line: 1 }, 'tooManyLabels', {
      machine: profile.name,
      most: profile.highestLabel,
    });
  }
  return blocks.map(({ text, line }, index) => ({
    text: withLabel(withReferences(text, numbers), newLabels[index]),
    line,
  }));
}

/** Each label that is referred to, with the line that first does so. */
function targetsIn(
  blocks: readonly TapeBlock[],
  file: string,
  { name }: Profile,
): Map<number, number> {
  const targets = new Map<number, number>();
  for (const { text, line } of blocks) {
    for (const label of labelsNeededBy(text)) {
      if (label === undefined)
        throw tapeRefusal({ file, line }, 'computedLabel', { machine: name });
      if (!targets.has(label)) targets.set(label, line);
    }
  }
  return targets;
}
