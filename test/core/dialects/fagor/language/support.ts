import { round, run } from '../../../../support/programs';

/** What the program leaves in P100. */
export const resultOf = (source, setup) =>
  round(run(source, setup).machine.status.parameters[100] ?? 0);

/** The X that each move ends at, as a record of the way that the program went. */
export const visitsOf = (source, setup) =>
  run(source, setup)
    .moves.map(({ to }) => round(to[0]))
    .join(' ');
