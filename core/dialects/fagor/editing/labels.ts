import { FAGOR_FREE_TEXT } from '../syntax/free-text';

/** The skip marks, then the label. Blanks may stand anywhere in a word. */
const LABEL = /^(\s*(?:\/\s*[123]?\s*)*)(?:N\s*(\d(?:\s*\d)*)\s*)?/i;

/** Each ends where a label's number begins. An RPT that names a program means that one's labels. */
const REFERENCES = [
  /GOTO *N */g,
  /RPT *N *(?![^,]*,[^,)]*, *P)/g,
  /RPT *N[^,]*, *N *(?![^,)]*, *P)/g,
  // The first and last blocks of each part of a pocket with islands. Q puts the outline elsewhere.
  /(?<=^[^(]*G *0*66(?![\d.]).*)(?:[DHRICJFK]|[SE](?!.*Q)) */g,
];

/** Each ends with the number of a program whose labels the block refers to. */
const FOREIGN_REFERENCES = [/RPT[^,]*,[^,)]*, *P *(\d+)/g, /^[^(]*G *0*66(?![\d.]).*Q *(\d+)/g];

/** A number that is the whole of its expression. */
const CONSTANT = /^\d+(?= *(?:[,)A-Z]|$))(?! *(?:EXP|MOD|AND|OR|XOR))/;

export interface Reference {
  readonly index: number;
  /** Undefined when the label is worked out as the program runs. */
  readonly digits: string | undefined;
}

export function labelOf(block: string): number | undefined {
  const digits = LABEL.exec(block)?.[2];
  return digits === undefined ? undefined : Number(digits.replace(/\s/g, ''));
}

export function withLabel(block: string, label: number | undefined): string {
  const [head = '', marks = ''] = LABEL.exec(block) ?? [];
  return `${marks}${label === undefined ? '' : `N${label} `}${block.slice(head.length)}`;
}

/** Where a block refers to labels of its own program, from left to right. */
export function referencesIn(block: string): Reference[] {
  const words = referringWords(block);
  if (!words) return [];
  return REFERENCES.flatMap((pattern) =>
    Array.from(words.matchAll(pattern), (match) => match.index + match[0].length),
  )
    .sort((a, b) => a - b)
    .map((index) => ({ index, digits: CONSTANT.exec(words.slice(index))?.[0] }));
}

/** The labels that a block depends on. Undefined stands for one known only as the program runs. */
export function labelsNeededBy(block: string): (number | undefined)[] {
  if (block.includes('(') && /BLKN|GPOS/.test(wordsIn(block))) return [undefined];
  return referencesIn(block).map(({ digits }) => (digits ? Number(digits) : undefined));
}

/** The programs, named by number, whose labels a block refers to. */
export function programsReferredToBy(block: string): number[] {
  const words = referringWords(block);
  if (!words) return [];
  return FOREIGN_REFERENCES.flatMap((pattern) =>
    Array.from(words.matchAll(pattern), (match) => Number(match[1])),
  );
}

export function withReferences(block: string, numbers: ReadonlyMap<number, number>): string {
  return referencesIn(block).reduceRight(
    (text, { index, digits = '' }) =>
      `${text.slice(0, index)}${numbers.get(Number(digits)) ?? digits}${text.slice(index + digits.length)}`,
    block,
  );
}

export function isInFreeText(beginning: string): boolean {
  return /[;"]/.test(beginning.replace(/"[^"]*"/g, ''));
}

/** What WRITE holds belongs to the program being written. */
function referringWords(block: string): string {
  return /\(|G\s*0*66/i.test(block) ? wordsIn(block).replace(/WRITE.*/, '') : '';
}

/** In capitals, with free text blanked out. Every word stays in its column. */
function wordsIn(block: string): string {
  return block
    .replace(FAGOR_FREE_TEXT, (free) => ' '.repeat(free.length))
    .replace(/[^!-~]/g, ' ')
    .toUpperCase();
}
