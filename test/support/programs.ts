import { expect } from 'vitest';
import { fagor } from '#core/dialects/fagor/fagor';
import { AXIS_NAMES, positionOf } from '#core/geometry/axes';
import { blankMachine } from '#core/machine/machine';
import { blankRow, withEntry } from '#core/machine/tables';
import { textOf } from '#core/messages/catalogue';
import { isMove } from '#core/path/actions';
import { lengthOf, positionAt } from '#core/path/moves';
import { libraryOf } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import { coldStart, simulate } from '#core/simulation/simulate';

export const round = (value, decimals = 4) => Number(value.toFixed(decimals)) + 0;

/** `tools` is `{ 1: { radius, length } }`, `offsets` is `{ 1: { X } }`, the rest are parameters. */
export function machineWith({
  axes = ['X', 'Y', 'Z'],
  general = {},
  axis = {},
  spindle = {},
  tools = {},
  offsets = {},
  entries = [],
} = {}) {
  const { parameters, tables } = blankMachine(axes);
  const rows = [
    ...Object.entries(tools).map(([row, size]) => ({
      table: 'toolOffsets',
      row,
      value: { ...blankRow('toolOffsets', row), ...size },
    })),
    ...Object.entries(offsets).map(([row, offset]) => ({
      table: 'zeroOffsets',
      row,
      value: positionOf((index) => offset[AXIS_NAMES[index]] ?? 0),
    })),
    ...entries,
  ];
  return {
    parameters: {
      general: { ...parameters.general, ...general },
      spindle: { ...parameters.spindle, ...spindle },
      axes: Object.fromEntries(
        axes.map((name) => [name, { ...parameters.axes[name], ...axis[name] }]),
      ),
    },
    tables: rows.reduce(withEntry, tables),
  };
}

/** In a test's program, " | " stands for a line end. */
export const programOf = (source, name = '000001.PIM') =>
  new ProgramText(name, typeof source === 'string' ? source.replaceAll(' | ', '\n') : source);

/** Runs a program, which may fail. `others` are further programs in memory, by number. */
export function attempt(source, { others = {}, panel = {}, maxJumps, ...setup } = {}) {
  const program = programOf(source);
  const programs = libraryOf([
    program,
    ...Object.entries(others).map(([number, text]) => programOf(text, `${number}.PIM`)),
  ]);
  const steps = [];
  const start = coldStart(machineWith(setup));
  const outcome = simulate(
    {
      dialect: fagor,
      program,
      start: { ...start, panel: { ...start.panel, ...panel } },
      programs,
      maxJumps,
    },
    (step) => steps.push(step),
  );
  const moves = steps.filter(isMove).filter((move) => lengthOf(move) > 1e-9);
  const error = outcome.diagnostics.find(({ severity }) => severity === 'error');
  return { ...outcome, steps, moves, error };
}

export function run(source, setup) {
  const result = attempt(source, setup);
  expect(result.error && `${result.error.line}: ${textOf(result.error.message)}`).toBeUndefined();
  return result;
}

export const xyz = (position) => position.slice(0, 3).map((value) => round(value));

/** Where each move ends. */
export const ends = (source, setup) => run(source, setup).moves.map(({ to }) => xyz(to));

/** Each move as text: `rapid 0 0 5`, `line 1 2 3`, or `arc 1 2 3 about 0 0 0 by -90`. */
export const trace = (source, setup) => run(source, setup).moves.map(describeMove);

export function describeMove(move) {
  const end = xyz(move.to).join(' ');
  if (move.kind === 'line') return `${move.pace.kind === 'rapid' ? 'rapid' : 'line'} ${end}`;
  const { from, radial: r, tangent: t, sweep } = move;
  const centre = xyz(from.map((value, axis) => value - r[axis])).join(' ');
  // Seen from the positive end of the axis that it turns about.
  const sense = Math.sign(
    r[0] * t[1] - r[1] * t[0] + (r[2] * t[0] - r[0] * t[2]) + (r[1] * t[2] - r[2] * t[1]),
  );
  return `arc ${end} about ${centre} by ${round((sense * sweep * 180) / Math.PI, 3)}`;
}

/** The error as `line:column code`, having checked that its message is complete. */
export function errorOf(source, setup) {
  const { error } = attempt(source, setup);
  if (!error) return 'no error';
  expect(textOf(error.message)).not.toMatch(/\{\{|undefined|NaN/);
  return `${error.line}:${error.column} ${error.code}`;
}

export const codeOf = (source, setup) => errorOf(source, setup).replace(/^\d+:\d+ /, '');

/** Points along moves, at most `spacing` apart. */
export function pointsAlong(moves, spacing = 0.25) {
  return moves.flatMap((move) => {
    const count = Math.ceil(lengthOf(move) / spacing);
    return Array.from({ length: count + 1 }, (_, index) => positionAt(move, index / count));
  });
}
