import { expect } from 'vitest';
import { fagor } from '#core/dialects/fagor/fagor';
import { translate } from '#core/dnc/translate/translate';
import { textOf } from '#core/messages/catalogue';
import { isMove } from '#core/path/actions';
import { lengthOf, positionAt } from '#core/path/moves';
import { libraryOf } from '#core/program/library';
import { coldStart } from '#core/simulation/simulate';
import { machineWith, programOf } from '../../../support/programs';

export function translated(source, { restart, parameters = {}, ...setup } = {}) {
  const program = programOf(source);
  const cold = coldStart(machineWith(setup));
  const start = { ...cold, status: { ...cold.status, parameters } };
  const blocks = [];
  const simulation = { dialect: fagor, program, start, programs: libraryOf([program]) };
  const { assumptions, preamble, chores } = translate(
    simulation,
    (block) => blocks.push(block),
    restart,
  );
  return {
    blocks,
    text: blocks.join(' | '),
    preamble,
    assumptions: assumptions.map(textOf),
    chores: chores.map(textOf),
  };
}

/** The line at fault, and the key of the reason. */
export function refusalOf(source, setup) {
  try {
    translated(source, setup);
  } catch (error) {
    if (!error.reason) throw error;
    expect(textOf(error.reason)).not.toMatch(/\{\{|undefined/);
    return `${error.diagnostic?.line ?? '-'} ${error.reason.key.replace(/.*[.:]/, '')}`;
  }
  return 'translated';
}

/** The length of an ellipse is known only roughly, until it is cut up. */
function asChords(move) {
  if (move.kind === 'line') return [move];
  const count = Math.ceil(move.sweep / 0.03);
  const at = (index) => positionAt(move, index / count);
  return Array.from({ length: count }, (_, index) => ({
    ...move,
    kind: 'line',
    from: at(index),
    to: at(index + 1),
  }));
}

/** The path as points at even distances, so that it does not matter how it is cut into moves. */
function sampled(steps, count) {
  const moves = steps
    .filter(isMove)
    .flatMap(asChords)
    .filter((move) => lengthOf(move) > 1e-9);
  const total = moves.reduce((sum, move) => sum + lengthOf(move), 0);
  let [index, before] = [0, 0];
  return Array.from({ length: moves.length > 0 ? count : 0 }, (_, sample) => {
    const wanted = ((sample + 0.5) * total) / count;
    while (before + lengthOf(moves[index]) < wanted) before += lengthOf(moves[index++]);
    const move = moves[index];
    const point = positionAt(move, (wanted - before) / lengthOf(move));
    const isAtJoint = Math.min(wanted - before, before + lengthOf(move) - wanted) < 0.05;
    return { point, pace: isAtJoint ? undefined : move.pace };
  });
}

export function expectSamePath(steps, wanted, tolerance = 0.01) {
  const [actual, expected] = [sampled(steps, 120), sampled(wanted, 120)];
  expect(actual.length).toBe(expected.length);
  const wrong = expected.findIndex(({ point, pace }, index) => {
    const other = actual[index];
    const gap = Math.hypot(...point.map((value, axis) => value - other.point[axis]));
    if (!(gap < tolerance)) return true;
    if (!pace || !other.pace) return false;
    const isSameFeed =
      pace.feed === other.pace.feed || Math.abs(other.pace.feed / pace.feed - 1) < 1e-3;
    return pace.kind !== other.pace.kind || !isSameFeed;
  });
  expect(actual[wrong]).toEqual(expected[wrong]);
}
