import { G_CODES } from '../codes/g-codes';
import type { WordForm } from '../syntax/block';
import { AXIS_LETTERS, FUNCTION_LETTERS, M_CODES_WITH_S } from '../syntax/words';
import { ISO_WORD } from './spans';

const TAIL = `${FUNCTION_LETTERS}MN`;

const letterOf = (word: string): string => word.charAt(0).toUpperCase();
const numberOf = (word: string): number => Number(word.slice(1).replace(/\s/g, ''));
const formOf = (word: string): WordForm | undefined =>
  letterOf(word) === 'G' ? G_CODES.get(numberOf(word))?.form : undefined;

const inOrderOf = (letters: string, words: readonly string[]): string[] =>
  words.toSorted((a, b) => letters.indexOf(letterOf(a)) - letters.indexOf(letterOf(b)));

/** Puts an ISO block's words in the control's order. A code keeps the words that are its own. */
export function inWordOrder(body: string): string {
  const written = body.match(ISO_WORD) ?? [];
  const hasOtherText = body.replace(ISO_WORD, '').trim() !== '';
  // An N amid the words may be a label gone astray, and at the end it would be a repeat count.
  if (hasOtherText || written.slice(0, -1).some((word) => letterOf(word) === 'N')) return body;

  const cycle = written.map(formOf).find((form) => form?.afterPoint);
  const codes: string[] = [];
  const geometry: string[] = [];
  const tail: string[] = [];
  for (const word of withOwnWords(written)) {
    const letter = letterOf(word);
    // A cycle's own D comes before F, S and T. One after them selects the tool offset.
    const isCycles = cycle?.letters.includes(letter) && (letter !== 'D' || tail.length === 0);
    if (letter === 'G') codes.push(word);
    else (TAIL.includes(letter) && !isCycles ? tail : geometry).push(word);
  }
  const middle = cycle ? inOrderOf(`XY${cycle.letters}`, geometry) : withAxesInOrder(geometry);
  return [...codes, ...middle, ...inOrderOf(TAIL, tail)].join(' ');
}

/** Joins `G04` to its K, `M19` to its S, and so on. */
function withOwnWords(words: readonly string[]): string[] {
  const joined: string[] = [];
  let wanted = '';
  for (const word of words) {
    const letter = letterOf(word);
    if (wanted.includes(letter)) {
      joined.push(`${joined.pop() ?? ''} ${word}`);
      wanted = wanted.replace(letter, '');
    } else {
      joined.push(word);
      wanted = ownLettersOf(word);
    }
  }
  return joined;
}

function ownLettersOf(word: string): string {
  if (letterOf(word) === 'M') return M_CODES_WITH_S.includes(numberOf(word)) ? 'S' : '';
  const form = formOf(word);
  return form && !form.afterPoint ? form.letters : '';
}

/** Only neighbours change places, since a helix names its linear axis after its centre. */
function withAxesInOrder(words: readonly string[]): string[] {
  const ordered: string[] = [];
  let axes: string[] = [];
  for (const word of words) {
    if (AXIS_LETTERS.includes(letterOf(word))) axes.push(word);
    else {
      ordered.push(...inOrderOf(AXIS_LETTERS, axes), word);
      axes = [];
    }
  }
  return [...ordered, ...inOrderOf(AXIS_LETTERS, axes)];
}
