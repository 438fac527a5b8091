import { describeMove, round, run, xyz } from '../../../../support/programs';

export const MILL = { tools: { 1: { radius: 5 } } };

/** A program that begins with the spindle on, a feed, and the tool 20 above the part zero. */
export const fromAbove = (blocks) => `S500 M3 | G0 Z20 F100 | ${blocks}`;

export const movesOf = (blocks, setup) => run(fromAbove(blocks), setup).moves.slice(1);

export const pathOf = (blocks, setup) => movesOf(blocks, setup).map(describeMove).join(', ');

export const isCut = (move) => move.pace.kind !== 'rapid';

/** Where each cut straight down ends, as `x y z`. */
export const holesOf = (blocks, setup) =>
  movesOf(blocks, setup)
    .filter((move) => isCut(move) && move.kind === 'line' && move.to[2] < move.from[2])
    .map(({ to }) => xyz(to).join(' '))
    .join(', ');

/** Moves, dwells and spindle commands in order, each in a word or two. */
export function storyOf(blocks, setup) {
  const { steps } = run(fromAbove(blocks), setup);
  const tell = (step) => {
    if (step.kind === 'line') return `${isCut(step) ? 'cut' : 'rapid'} ${xyz(step.to).join(' ')}`;
    if (step.kind === 'dwell') return `dwell ${step.seconds}`;
    if (step.kind !== 'spindle') return [];
    const { angle, direction, speed } = step.change;
    return typeof angle === 'number' ? `at ${angle}` : (direction ?? `S${round(speed)}`);
  };
  return steps
    .filter(({ source }) => source.line > 2)
    .flatMap(tell)
    .join(', ');
}
