import { blankDraft } from '#core/dialects/fagor/help/draft';
import { formFor } from '#core/dialects/fagor/help/forms';

export const filledIn = (code, values) => ({ ...blankDraft(formFor(code)), values });

/** `I-5 J3` as a form's values. They are given backwards, as the form must put them in order. */
export const valuesOf = (words) =>
  Object.fromEntries(
    words
      .split(' ')
      .reverse()
      .map((word) => [word[0], word.slice(1)]),
  );

const cycle = (words, returnPlane = '99') => ({ ...valuesOf(`X10 Y5 Z2 ${words}`), returnPlane });

/** A sound set of values for each form. The part's surface is Z0. */
export const EXAMPLES = {
  81: cycle('I-12', '98'),
  82: cycle('I-12 K50'),
  83: cycle('I-4 J3'),
  69: cycle('I-18 B8 C1 D2 H2 J2 K10 L3 R0.5'),
  84: cycle('I-12 R1 J2 B7 H1'),
  85: cycle('I-12'),
  86: cycle('I-12 Q90 D0.2 E-0.5'),
  89: cycle('I-12 K100'),
  87: cycle('I-12 J30 K20 B4 C6 D2 H50 L0.5 V40'),
  88: cycle('I-12 J-20 B4 C6 D2 H50 L0.5 V40'),
  210: cycle('D2 I-12 J18 K6 B3'),
  211: cycle('D2 I-12 J-30 K1.2 B-2 C1 L0.1 A0.6 E2 Q30'),
  212: cycle('D2 I-12 J30 K1.2 B2 C1 L0.1 A0.6 E3 Q30'),
  60: valuesOf('A90 X30 K4 P3'),
  61: valuesOf('X20 I10 J5 D3'),
  62: valuesOf('I10 K2 Y10 J5'),
  63: valuesOf('X10 Y0 K4 C1 F200'),
  64: valuesOf('X10 Y0 B180 I-90'),
  65: valuesOf('X10 Y0 A225'),
};
