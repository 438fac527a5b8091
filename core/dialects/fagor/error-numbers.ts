import type { FaultName, Finding } from '#core/program/fault';
import { AXIS_LETTERS } from './syntax/words';

/** The 8055's number for each fault. Those missing here are ours alone, and go by their names. */
export const ERROR_NUMBERS: Readonly<Partial<Record<FaultName, number>>> = {
  'block-without-body': 1,
  'bad-label': 2,
  'coordinate-after-functions': 2,
  'repeat-count-too-large': 2,
  'skip-mark-not-first': 2,
  'functions-out-of-order': 3,
  'g-after-coordinates': 4,
  'word-twice': 5,
  'incompatible-codes': 7,
  'incompatible-modes': 7,
  'unknown-g-code': 8,
  'g-after-functions': 9,
  'too-many-m-codes': 10,
  'needs-own-block': 11,
  'function-after-m': 12,
  'parametric-label': 14,
  'repeat-count-not-last': 15,
  'arc-without-centre': 43,
  'word-without-use': 44,
  'axis-absent': 46,
  'axes-out-of-order': 48,
  'axis-named-twice': 48,
  'axis-twice': 48,
  'bad-preset': 48,
  'centre-and-radius': 52,
  'parameter-expected': 71,
  'bad-offset-number': 116,
  'bad-look-ahead': 118,
  'out-of-range': 141,
  'number-too-large': 145,
  'too-many-decimals': 145,
  'bracket-comment': 146,
  'decimal-comma': 146,
  'letter-o-for-zero': 146,
  'second-header': 146,
  'stray-character': 146,
  'unknown-word': 146,
  'negative-value': 151,
  'unsuitable-parameter': 152,
  'bad-dwell': 153,
  'whole-number-needed': 153,
  'offset-unknown': 185,
  'bad-acceleration': 208,
  'compensation-switched-on-arc': 210,
  'too-long-without-move': 1000,
  'tool-unknown': 1015,
  'speed-too-high': 1035,
  'feed-per-revolution-without-speed': 1036,
  'compensation-starts-on-arc': 1065,
  'compensation-ends-on-arc': 1066,
  'tool-larger-than-arc': 1067,
  'line-too-short-for-tool': 1068,
  'arc-too-short-for-tool': 1070,
  'plane-change-in-compensation': 1071,
  'full-circle-by-radius': 1077,
  'radius-too-small': 1077,
  'arc-misses-end': 1084,
  'arc-radius-zero': 1087,
  'beyond-limit': 1155,
};

/** These have a run of numbers, one for each axis from X to C. */
const NUMBERED_BY_AXIS: ReadonlySet<FaultName> = new Set(['beyond-limit']);

export function errorNumber({ name, values }: Finding): string | undefined {
  const first = ERROR_NUMBERS[name];
  if (first === undefined) return undefined;
  const step = NUMBERED_BY_AXIS.has(name) ? AXIS_LETTERS.indexOf(String(values?.axis)) : 0;
  return String(first + step).padStart(4, '0');
}
