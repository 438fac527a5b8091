import type { Profile } from '../profile';
import { FAGOR_FREE_TEXT, type TapeBlock, tapeRefusal, wordsOf } from './clean';

/** The skip marks, then the label. Blanks may stand anywhere in a word. */
const LABEL = /^((?:\/ *[123]? *)*)N *(\d(?: *\d)*) */;

/** Each ends where a label's number begins. An RPT that names a program means that one's labels. */
const REFERENCES = [
  /GOTO *N */g,
  /RPT *N *(?![^,]*,[^,)]*, *P)/g,
  /RPT *N[^,]*, *N *(?![^,)]*, *P)/g,
  // The blocks of a pocket with islands.
  /(?<=^[^(]*G *0*66(?![\d.]).*)[DRFSEQ] */g,
];

/** A number that is the whole of its expression. */
const CONSTANT = /^\d+(?= *(?:[,)A-Z]|$))(?! *(?:EXP|MOD|AND|OR|XOR))/;

export interface Reference {
  readonly index: number;
  /** Undefined when the label is worked out as the program runs. */
  readonly digits: string | undefined;
}

export function labelOf(block: string): number | undefined {
  const digits = LABEL.exec(block)?.[2];
  return digits === undefined ? undefined : Number(digits.replaceAll(' ', ''));
}

/** Where a block refers to labels of its own program, from left to right. */
export function referencesIn(block: string): Reference[] {
  if (!/\(|G *0*66/.test(block)) return [];
  // What WRITE holds belongs to the program being written.
  const words = wordsOf(block, FAGOR_FREE_TEXT).replace(/WRITE.*/, '');
  return REFERENCES.flatMap((pattern) =>
    Array.from(words.matchAll(pattern), (match) => match.index + match[0].length),
  )
    .sort((a, b) => a - b)
    .map((index) => ({ index, digits: CONSTANT.exec(words.slice(index))?.[0] }));
}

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
    const readsLabels = /BLKN|GPOS/.test(wordsOf(text, FAGOR_FREE_TEXT));
    for (const { digits } of readsLabels ? [{ digits: undefined }] : referencesIn(text)) {
      if (digits === undefined)
        throw tapeRefusal({ file, line }, 'computedLabel', { machine: name });
      if (!targets.has(Number(digits))) targets.set(Number(digits), line);
    }
  }
  return targets;
}

function withReferences(block: string, numbers: ReadonlyMap<number, number>): string {
  return referencesIn(block).reduceRight(
    (text, { index, digits = '' }) =>
      `${text.slice(0, index)}${numbers.get(Number(digits)) ?? digits}${text.slice(index + digits.length)}`,
    block,
  );
}

function withLabel(block: string, label: number | undefined): string {
  const [head = '', marks = head] = LABEL.exec(block) ?? /^(?:\/ *[123]? *)*/.exec(block) ?? [];
  return `${marks}${label === undefined ? '' : `N${label} `}${block.slice(head.length)}`;
}
