import type { KeyIn } from '#core/messages/catalogue';

/** What follows `prefix.` in the keys of the help texts. */
export type NameAfter<
  Prefix extends string,
  Key = KeyIn<'help'>,
> = Key extends `${Prefix}.${infer Name}` ? Name : never;

/** What an address letter stands for. Each has a `name` and a `meaning` in the catalogue. */
export type TermName = NameAfter<'meaning'>;

export interface Term {
  readonly unit?: NameAfter<'unit'>;
  /** What holds when the word is left out. */
  readonly fallback?: number | NameAfter<'fallback'>;
  /** The only numbers that it takes. */
  readonly choices?: readonly string[];
}

const length = (fallback?: Term['fallback']): Term => ({ unit: 'length', fallback });
const angle = (fallback?: Term['fallback']): Term => ({ unit: 'degrees', fallback });
const feed = (fallback: Term['fallback']): Term => ({ unit: 'feed', fallback });
const count = (fallback?: Term['fallback']): Term => ({ unit: 'count', fallback });

/** The terms that forms ask for. */
export const FIELD_TERMS = {
  returnPlane: { fallback: 'asBefore', choices: ['98', '99'] },
  dimensioning: { fallback: 'asBefore', choices: ['90', '91'] },
  abscissa: length('toolPosition'),
  ordinate: length('toolPosition'),
  feed: feed('asBefore'),
  speed: { unit: 'speed', fallback: 'asBefore' },

  referencePlane: length('toolPosition'),
  bottom: length(),
  deepBottom: length(),
  surfaceGap: length(0),
  dwell: { unit: 'hundredths', fallback: 0 },
  evenPeck: length(),
  peckCount: count(),
  firstPeck: length(),
  approachGap: length('oneMillimetre'),
  relief: length('referencePlane'),
  clearEvery: count(0),
  leastPeck: length('oneMillimetre'),
  reduction: { unit: 'factor', fallback: 1 },
  tappingKind: { fallback: 0, choices: ['0', '1', '2'] },
  returnFactor: { unit: 'factor', fallback: 1 },
  tappingPeck: length('onePass'),
  backOff: length('referencePlane'),
  edgeAngle: angle('none'),
  shiftAbscissa: length(0),
  shiftOrdinate: length(0),

  halfLength: length(),
  halfWidth: length(),
  pocketRadius: length(),
  stepDown: length(),
  stepOver: length('threeQuarters'),
  finishFeed: feed('feed'),
  wallAllowance: length('none'),
  roundAllowance: length('none'),
  plungeFeed: feed('halfFeed'),
  boreDiameter: length(),
  pilotDiameter: length('none'),
  helixPitch: length(),
  threadDiameter: length(),
  threadHeight: length(),
  threadPitch: length(),
  teeth: count(1),
  rootAllowance: length(0),
  mostInfeed: length('onePass'),
  insideGap: length('centre'),
  outsideGap: length(),
  entryAngle: angle(0),

  rowAngle: angle(0),
  sideAngle: angle(90),
  rowLength: length(),
  rowSpacing: length(),
  rowCount: count(),
  sideLength: length(),
  sideSpacing: length(),
  sideCount: count(),
  centreAbscissa: length(),
  centreOrdinate: length(),
  sweep: angle(),
  stepAngle: angle(),
  ringCount: count(),
  bisector: angle(),
  chord: length(),
  travel: { fallback: 0, choices: ['0', '1', '2', '3'] },
  travelFeed: feed('topFeed'),
  skip: { fallback: 'none' },
} as const satisfies Partial<Record<TermName, Term>>;

export type FieldTerm = keyof typeof FIELD_TERMS;
