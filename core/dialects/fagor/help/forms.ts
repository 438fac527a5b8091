import { G_CODES } from '../codes/g-codes';
import { SKIP_LETTERS } from '../cycles/patterns';
import type { WordForm } from '../syntax/block';
import { FIELD_TERMS, type FieldTerm, type Term } from './terms';

/** Exactly `count` of these letters must be given. */
export interface Group {
  readonly letters: string;
  readonly count: 1 | 2;
}

export interface Field extends Term {
  /** Its letter, or for a choice between G codes its term. */
  readonly id: string;
  readonly letter: string;
  readonly term: FieldTerm;
  /** Where in the block it is written. */
  readonly place: 'code' | 'point' | 'parameter' | 'function';
  readonly need: 'required' | 'optional' | Group;
}

export type Drawing = (typeof FORM_TABLE)[number]['drawing'];

/** The size of a parameter, without its sign. One that is left out has none. */
export type Sizes = (letter: string) => number;

export interface Form {
  readonly code: number;
  readonly drawing: Drawing;
  /** The interpreter's rules for its parameters. */
  readonly syntax: WordForm;
  /** In the order in which they are written. */
  readonly fields: readonly Field[];
  /** The tool that suits the cycle best: what fails with this one fails with any. */
  readonly toolRadius?: (size: Sizes) => number;
}

interface Entry extends Pick<Form, 'code' | 'toolRadius'> {
  readonly drawing: string;
  readonly terms: Readonly<Record<string, FieldTerm>>;
  readonly groups?: readonly Group[];
}

const PLANES = { Z: 'referencePlane', I: 'bottom' } as const;
const HOLE = { ...PLANES, K: 'dwell' } as const;
const MILLED = { ...PLANES, D: 'surfaceGap' } as const;
const POCKET = {
  ...MILLED,
  B: 'stepDown',
  C: 'stepOver',
  H: 'finishFeed',
  V: 'plungeFeed',
} as const;
const THREAD = {
  ...MILLED,
  J: 'threadDiameter',
  K: 'threadHeight',
  B: 'threadPitch',
  C: 'teeth',
  L: 'rootAllowance',
  A: 'mostInfeed',
  Q: 'entryAngle',
} as const;

const SKIPS = Object.fromEntries(Array.from(SKIP_LETTERS, (letter) => [letter, 'skip' as const]));
const ROW = { ...SKIPS, A: 'rowAngle', X: 'rowLength', I: 'rowSpacing', K: 'rowCount' } as const;
const ROWS = { ...ROW, B: 'sideAngle', Y: 'sideLength', J: 'sideSpacing', D: 'sideCount' } as const;
const CIRCLE = { X: 'centreAbscissa', Y: 'centreOrdinate', C: 'travel', F: 'travelFeed' } as const;
const RING = { ...SKIPS, ...CIRCLE, I: 'stepAngle', K: 'ringCount' } as const;

const oneOf = (letters: string): Group => ({ letters, count: 1 });
const twoOf = (letters: string): Group => ({ letters, count: 2 });

/** What each letter means. Which letters there are, and their order, is the interpreter's to say. */
const FORM_TABLE = [
  { code: 81, drawing: 'drilling', terms: HOLE },
  { code: 82, drawing: 'drilling', terms: HOLE },
  { code: 83, drawing: 'evenPecks', terms: { ...PLANES, I: 'evenPeck', J: 'peckCount' } },
  {
    code: 69,
    drawing: 'shrinkingPecks',
    terms: {
      ...HOLE,
      I: 'deepBottom',
      B: 'firstPeck',
      C: 'approachGap',
      D: 'surfaceGap',
      H: 'relief',
      J: 'clearEvery',
      L: 'leastPeck',
      R: 'reduction',
    },
  },
  {
    code: 84,
    drawing: 'tapping',
    terms: { ...HOLE, R: 'tappingKind', J: 'returnFactor', B: 'tappingPeck', H: 'backOff' },
  },
  { code: 85, drawing: 'reaming', terms: HOLE },
  {
    code: 86,
    drawing: 'boring',
    terms: { ...HOLE, Q: 'edgeAngle', D: 'shiftAbscissa', E: 'shiftOrdinate' },
  },
  { code: 89, drawing: 'reaming', terms: HOLE },
  {
    code: 87,
    drawing: 'rectangularPocket',
    terms: { ...POCKET, J: 'halfLength', K: 'halfWidth', L: 'wallAllowance' },
    toolRadius: (size) => Math.min(size('J'), size('K')) - size('L'),
  },
  {
    code: 88,
    drawing: 'roundPocket',
    terms: { ...POCKET, J: 'pocketRadius', L: 'roundAllowance' },
    toolRadius: (size) => size('J') - size('L'),
  },
  {
    code: 210,
    drawing: 'boreMilling',
    terms: { ...MILLED, J: 'boreDiameter', K: 'pilotDiameter', B: 'helixPitch' },
    toolRadius: (size) => size('J') / 3,
  },
  {
    code: 211,
    drawing: 'insideThread',
    terms: { ...THREAD, E: 'insideGap' },
    toolRadius: (size) => (size('J') / 2 - size('K')) / 2,
  },
  { code: 212, drawing: 'outsideThread', terms: { ...THREAD, E: 'outsideGap' } },
  { code: 60, drawing: 'line', terms: ROW, groups: [twoOf('XIK')] },
  { code: 61, drawing: 'frame', terms: ROWS, groups: [twoOf('XIK'), twoOf('YJD')] },
  { code: 62, drawing: 'grid', terms: ROWS, groups: [twoOf('XIK'), twoOf('YJD')] },
  { code: 63, drawing: 'circle', terms: RING, groups: [oneOf('IK')] },
  { code: 64, drawing: 'arc', terms: { ...RING, B: 'sweep' }, groups: [oneOf('B'), oneOf('IK')] },
  {
    code: 65,
    drawing: 'chord',
    terms: { ...CIRCLE, A: 'bisector', I: 'chord' },
    groups: [oneOf('AI')],
  },
] as const satisfies readonly Entry[];

function field(
  letter: string,
  term: FieldTerm,
  place: Field['place'],
  need: Field['need'] = 'optional',
): Field {
  return { ...FIELD_TERMS[term], id: place === 'code' ? term : letter, letter, term, place, need };
}

/** What a canned cycle's block holds around its own parameters. */
function inCycleBlock(parameters: readonly Field[]): Field[] {
  return [
    field('G', 'returnPlane', 'code'),
    field('G', 'dimensioning', 'code'),
    field('X', 'abscissa', 'point'),
    field('Y', 'ordinate', 'point'),
    ...parameters,
    field('F', 'feed', 'function'),
    field('S', 'speed', 'function'),
  ];
}

function formOf({ terms, groups, ...entry }: Entry & Pick<Form, 'drawing'>): Form {
  const syntax = G_CODES.get(entry.code)?.form;
  if (!syntax) throw new Error(`The interpreter has no G${entry.code}`);
  const parameters = Array.from(syntax.letters, (letter) => {
    const term = terms[letter];
    if (!term) throw new Error(`The form of G${entry.code} lacks ${letter}`);
    const group = groups?.find(({ letters }) => letters.includes(letter));
    const isRequired = group ? group.letters === letter : syntax.required?.includes(letter);
    return field(letter, term, 'parameter', isRequired ? 'required' : group);
  });
  return { ...entry, syntax, fields: syntax.afterPoint ? inCycleBlock(parameters) : parameters };
}

/** In the order in which they are offered. */
export const FORMS: readonly Form[] = FORM_TABLE.map(formOf);

export function formFor(code: number | undefined): Form | undefined {
  return FORMS.find((form) => form.code === code);
}
