import { isRotary } from '#core/geometry/axes';
import { G_CODES } from '../codes/g-codes';
import { AXIS_BY_LETTER, codeName, indexOf } from '../syntax/words';
import { gCodeTopic, mCodeTopic } from './code-topics';
import { fieldOf, formIn, isParameter } from './draft';
import { formatOf } from './formats';
import type { Field, Form } from './forms';
import { gCodesIn, type Word } from './line-parts';
import type { TermName } from './terms';
import { termTopic, type Topic } from './topic';

/** The words that a G code takes as its own. For one not named here, the code's own text serves. */
const OWN_WORDS: Readonly<Record<number, Readonly<Record<string, TermName>>>> = {
  4: { K: 'pause' },
  20: { K: 'zone' },
  21: { K: 'zone' },
  22: { K: 'zone', S: 'zoneRule' },
  36: { R: 'blendRadius' },
  37: { R: 'blendRadius' },
  38: { R: 'blendRadius' },
  39: { R: 'chamfer' },
  41: { N: 'loopSearch' },
  42: { N: 'loopSearch' },
  51: { A: 'acceleration', E: 'contourError', B: 'squareAngle' },
  72: { S: 'scale' },
  73: { Q: 'rotation', I: 'pivot', J: 'pivot' },
  92: { S: 'speedLimit' },
  93: { I: 'pole', J: 'pole' },
};

const PLAIN_WORDS: Readonly<Record<string, TermName>> = {
  F: 'feed',
  S: 'speed',
  T: 'tool',
  D: 'toolOffset',
  N: 'repeats',
  L: 'threadLead',
  O: 'letterO',
};

export function fieldTopic(form: Form, field: Field): Topic {
  const format = formatOf(codeName('G', form.code), form);
  return { ...termTopic(field.letter, field.term), format, form, field };
}

/** Explains one of a block's words by the company that it keeps. */
export function wordTopic(word: Word, words: readonly Word[]): Topic {
  const { letter, value, owner, mCode } = word;
  const codes = gCodesIn(words);
  const form = formIn(words);
  const field = form && fieldOf(form, word);
  if (letter === 'G' || letter === 'M') {
    if (isParameter(value) || !/\d/.test(value))
      return termTopic(letter, letter === 'G' ? 'anyG' : 'anyM');
    if (letter === 'M') return mCodeTopic(Number(value));
    return { ...gCodeTopic(Number(value)), ...(field && { form, field }) };
  }
  if (field) return fieldTopic(form, field);

  // The letters of a code that we do not carry out must not pass for a move's.
  const code = owner ?? codes.find((number) => G_CODES.get(number)?.unsupported);
  if (code !== undefined) {
    const term = OWN_WORDS[code]?.[letter];
    const topic = gCodeTopic(code);
    return term ? { ...termTopic(letter, term), format: topic.format } : topic;
  }
  if (mCode !== undefined) return mCodeTopic(mCode);

  const term = termOf(word, words, form !== undefined);
  const motion = [9, 8, 6, 2, 3, 33, 34].find((number) => codes.includes(number));
  const isShaped = motion !== undefined && 'IJKLQR'.includes(letter);
  return { ...termTopic(letter, term), format: isShaped ? gCodeTopic(motion).format : undefined };
}

function termOf({ letter }: Word, words: readonly Word[], isCycle: boolean): TermName {
  const codes = gCodesIn(words);
  const has = (...wanted: number[]): boolean => wanted.some((code) => codes.includes(code));
  const holds = (letters: string): boolean => words.some((word) => letters.includes(word.letter));
  if (letter === 'Q') return has(33, 34) || holds('L') ? 'threadStart' : 'polarAngle';
  if (letter === 'R') {
    if (holds('Q') || has(0, 1, 8, 9) || isCycle) return 'polarRadius';
    return has(2, 3) ? 'arcRadius' : 'eitherRadius';
  }
  const plain = PLAIN_WORDS[letter];
  if (plain) return plain === 'threadLead' && isCycle ? 'strayWord' : plain;
  if (isCycle) return 'strayWord';

  const axis = AXIS_BY_LETTER[indexOf(letter)];
  if (axis !== undefined) {
    if (has(53)) return 'machineAxis';
    return isRotary(axis) ? 'rotaryAxis' : 'linearAxis';
  }
  if (!'IJK'.includes(letter)) return 'strayWord';
  if (has(34)) return 'leadChange';
  // Three axes and K are a helix in XY, unless the block itself names another plane.
  const isHelix = holds('Z') && !has(16, 18, 19) && ((holds('I') && holds('J')) || has(17));
  if (has(8) || (letter === 'K' && isHelix)) return 'turnPitch';
  if (has(9)) return 'throughPoint';
  return has(6) ? 'absoluteCentre' : 'centre';
}
