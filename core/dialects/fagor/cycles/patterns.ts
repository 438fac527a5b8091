import { frame, grid, ring, type Row } from '#core/cycles/patterns';
import { MOST_MOVES } from '#core/cycles/stylus';
import { PROGRAM_ROUNDING, SAME_LENGTH } from '#core/geometry/tolerances';
import { toDegrees, toRadians, wrapDegrees } from '#core/geometry/units';
import { angleOf, direction, magnitude, times, type Vector } from '#core/geometry/vector';
import { fault, type FaultName, type ProgramFault } from '#core/program/fault';
import type { WordForm } from '../syntax/block';
import { codeName, type Words } from '../syntax/words';

/** The points of a pattern, in mm from the first, and for a ring the way round to them. */
export interface Layout {
  readonly points: Iterable<Vector>;
  readonly ring?: { readonly center: Vector; readonly step: number };
}

export interface Pattern {
  readonly form: WordForm;
  /** `unit` is what a programmed length is worth in mm. */
  readonly layOut: (words: Words, unit: number) => Layout;
}

export const SKIP_LETTERS = 'PQRSTUV';

/** The values of C that travel by G02 and by G03. */
const CLOCKWISE = 2;
const ANTICLOCKWISE = 3;

export const PATTERNS: ReadonlyMap<number, Pattern> = new Map([
  straightPattern(60, 'AXIK', 'bad-g60', grid),
  straightPattern(61, 'ABXIKYJD', 'bad-g61-g62', frame),
  straightPattern(62, 'ABXIKYJD', 'bad-g61-g62', grid),
  ringPattern(63, `XYIKCF${SKIP_LETTERS}`, 'bad-g63', wholeRing),
  ringPattern(64, `XYBIKCF${SKIP_LETTERS}`, 'bad-g64', partRing),
  ringPattern(65, 'XYAICF', 'bad-g65', chord),
]);

function straightPattern(
  code: number,
  letters: string,
  name: FaultName,
  points: (first: Row, second: Row) => Iterable<Vector>,
): [number, Pattern] {
  const misfit = (): ProgramFault => fault(name, { code: codeName('G', code) });
  const layOut: Pattern['layOut'] = (words, unit) => {
    const angle = words.get('A') ?? 0;
    const first = rowOf(words, 'XIK', angle, unit, misfit);
    const isLine = !letters.includes('Y');
    const second = isLine
      ? { ...first, count: 1 }
      : rowOf(words, 'YJD', angle + (words.get('B') ?? 90), unit, misfit);
    checkCount(first.count * second.count);
    return { points: points(first, second) };
  };
  return [
    code,
    {
      form: { letters: letters + SKIP_LETTERS, unsigned: `XIKYJD${SKIP_LETTERS}`, fault: name },
      layOut,
    },
  ];
}

/** A slip in a count or a spacing must not keep a preview busy for hours. */
function checkCount(points: number): void {
  if (points > MOST_MOVES) throw fault('cycle-too-long', { most: MOST_MOVES });
}

/** Any two of a row's length, spacing and count give the third. */
function rowOf(
  words: Words,
  letters: string,
  degrees: number,
  unit: number,
  misfit: () => ProgramFault,
): Row {
  const [length, spacing, count] = Array.from(letters, (letter) => words.get(letter));
  if ([length, spacing, count].filter((word) => word !== undefined).length !== 2) throw misfit();
  const points = count ?? 1 + wholeSteps(length ?? 0, spacing ?? 0, PROGRAM_ROUNDING / unit);
  const step = spacing ?? (length ?? 0) / Math.max(1, points - 1);
  if (!Number.isInteger(points) || points < 1 || step === 0) throw fault('bad-pattern-count');
  return { step: times(direction(toRadians(degrees)), step * unit), count: points };
}

function wholeSteps(total: number, step: number, tolerance: number): number {
  const steps = Math.round(total / step);
  if (!(Math.abs(steps * step - total) <= tolerance))
    throw fault('pattern-does-not-divide', { total, step });
  return steps;
}

/** Gives the angle between points, in degrees and anticlockwise when positive, and their number. */
type Spacing = (
  words: Words,
  center: Vector,
  unit: number,
) => readonly [number, number] | undefined;

function ringPattern(
  code: number,
  letters: string,
  name: FaultName,
  spacing: Spacing,
): [number, Pattern] {
  const layOut: Pattern['layOut'] = (words, unit) => {
    const center = times({ x: words.get('X') ?? 0, y: words.get('Y') ?? 0 }, unit);
    const way = words.get('C') ?? 0;
    if (magnitude(center) < SAME_LENGTH) throw fault('pattern-without-radius');
    const [degrees, count = 0] = spacing(words, center, unit) ?? [];
    if (degrees === undefined || ![0, 1, 2, 3].includes(way))
      throw fault(name, { code: codeName('G', code) });
    if (!Number.isInteger(count) || count < 1 || !Number.isFinite(degrees))
      throw fault('bad-pattern-count');
    checkCount(count);
    const step = toRadians(degrees);
    return { points: ring(center, step, count), ring: { center, step } };
  };
  return [
    code,
    { form: { letters, required: 'XY', unsigned: `BKCF${SKIP_LETTERS}`, fault: name }, layOut },
  ];
}

/** G02 and G03 settle the way round. Otherwise the sign of I does, and K alone goes anticlockwise. */
function senseOf(words: Words): number {
  const way = words.get('C');
  if (way === CLOCKWISE) return -1;
  return way === ANTICLOCKWISE ? 1 : Math.sign(words.get('I') ?? 1);
}

function wholeRing(words: Words): ReturnType<Spacing> {
  return spread(words, 360, 0);
}

function partRing(words: Words): ReturnType<Spacing> {
  const total = words.get('B');
  return total === undefined ? undefined : spread(words, total, 1);
}

/** An open arc has one point more than it has steps. */
function spread(words: Words, total: number, extraPoints: number): ReturnType<Spacing> {
  const [step, count] = [words.get('I'), words.get('K')];
  if ((step === undefined) === (count === undefined)) return undefined;
  const steps =
    count === undefined
      ? wholeSteps(total, Math.abs(step ?? 0), PROGRAM_ROUNDING)
      : count - extraPoints;
  return [(senseOf(words) * total) / steps, steps + extraPoints];
}

/** The chord is given by its length I, or by the angle A of the radius that halves it. */
function chord(words: Words, center: Vector, unit: number): ReturnType<Spacing> {
  const [angle, length] = [words.get('A'), words.get('I')];
  if ((angle === undefined) === (length === undefined)) return undefined;
  const sense = senseOf(words);
  if (angle !== undefined) {
    const turn = 2 * (angle - toDegrees(angleOf(times(center, -1))));
    return [sense * wrapDegrees(sense * turn), 2];
  }
  const sine = (Math.abs(length ?? 0) * unit) / (2 * magnitude(center));
  if (sine > 1 + SAME_LENGTH) throw fault('chord-too-long');
  return [sense * 2 * toDegrees(Math.asin(Math.min(1, sine))), 2];
}
