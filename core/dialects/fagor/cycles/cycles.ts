import type { FaultName } from '#core/program/fault';
import type { Cycle } from './cycle-words';
import { boring, drilling, evenPecks, reaming, shrinkingPecks, tapping } from './hole-cycles';
import { boreMilling, rectangularPocket, roundPocket, threadMilling } from './milling-cycles';

/** The parameters in their order, those that are required, and those that cannot be negative. */
function cycle(
  [letters, required, unsigned]: [string, string, string],
  fault: FaultName,
  operate: Cycle['operate'],
): Cycle {
  return { form: { letters, required, unsigned, fault, afterPoint: true }, operate };
}

export const CYCLES: ReadonlyMap<number, Cycle> = new Map([
  [69, cycle(['ZIBCDHJKLR', 'IB', 'BCDJKLR'], 'bad-g69', shrinkingPecks)],
  [81, cycle(['ZIK', 'I', 'K'], 'bad-hole-cycle', drilling)],
  [82, cycle(['ZIK', 'IK', 'K'], 'bad-g82', drilling)],
  [83, cycle(['ZIJ', 'IJ', 'J'], 'bad-g83', evenPecks)],
  [84, cycle(['ZIKRJBH', 'I', 'KRJBH'], 'bad-hole-cycle', tapping)],
  [85, cycle(['ZIK', 'I', 'K'], 'bad-hole-cycle', reaming)],
  [86, cycle(['ZIKQDE', 'I', 'K'], 'bad-hole-cycle', boring)],
  [87, cycle(['ZIJKBCDHLV', 'IJKB', 'KDHV'], 'bad-g87', rectangularPocket)],
  [88, cycle(['ZIJBCDHLV', 'IJB', 'DHLV'], 'bad-g88', roundPocket)],
  [89, cycle(['ZIK', 'I', 'K'], 'bad-hole-cycle', reaming)],
  [210, cycle(['ZDIJKB', 'IJB', 'DK'], 'bad-helical-cycle', boreMilling)],
  [
    211,
    cycle(['ZDIJKBCLAEQ', 'IJKB', 'DKCLAE'], 'bad-helical-cycle', (at) => threadMilling(at, true)),
  ],
  [
    212,
    cycle(['ZDIJKBCLAEQ', 'IJKBE', 'DKCLAE'], 'bad-helical-cycle', (at) =>
      threadMilling(at, false),
    ),
  ],
]);
