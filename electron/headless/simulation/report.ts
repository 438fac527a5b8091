import { LOCAL_COUNT } from '#core/dialects/fagor/flow/parameters';
import { text, textOf } from '#core/messages/catalogue';
import { formatDiagnostic } from '#core/program/diagnostic';
import type { Bounds } from '#core/simulation/bounds';
import type { Outcome } from '#core/simulation/simulate';
import { print } from '../print';
import { type MoveList, tidy } from './move-list';

const MOVES_PER_WRITE = 2000;

export interface Report extends Outcome {
  readonly dialect: string;
  readonly bounds: Bounds;
  readonly moves: MoveList | undefined;
}

export async function printJson(report: Report): Promise<void> {
  const { dialect, blocks, seconds, bounds, diagnostics, moves } = report;
  const summary = JSON.stringify({
    dialect,
    blocks,
    seconds: tidy(seconds, 3),
    bounds: { min: bounds.min.map((v) => tidy(v)), max: bounds.max.map((v) => tidy(v)) },
    diagnostics: diagnostics.map((found) => ({ ...found, message: textOf(found.message) })),
    parameters: globalParameters(report.machine.status.parameters),
  });
  if (!moves) return print(`${summary}\n`);
  await print(`${summary.slice(0, -1)},"moves":[\n`);
  await printMoves(moves, ',\n');
  await print(']}\n');
}

export async function printText(report: Report): Promise<void> {
  const { blocks, seconds, bounds, diagnostics, moves } = report;
  if (moves) await printMoves(moves, '\n');
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
  console.log(text('cli:summary', { count: blocks, time: clockTime(seconds) }));
  for (const [index, axis] of ['X', 'Y', 'Z'].entries()) {
    const [least = '', most = ''] = [bounds.min, bounds.max].map((end) => end[index]?.toFixed(3));
    console.log(text('cli:extent', { axis, least, most }));
  }
}

function globalParameters(parameters: Readonly<Record<number, number>>): Record<string, number> {
  const globals = Object.entries(parameters).filter(
    ([number, value]) => Number(number) >= LOCAL_COUNT && value !== 0,
  );
  return Object.fromEntries(
    globals.map(([number, value]) => [`P${number}`, Number(value.toPrecision(15))]),
  );
}

async function printMoves({ entries }: MoveList, separator: string): Promise<void> {
  for (let first = 0; first < entries.length; first += MOVES_PER_WRITE) {
    const isLast = first + MOVES_PER_WRITE >= entries.length;
    const batch = entries.slice(first, first + MOVES_PER_WRITE).join(separator);
    await print(batch + (isLast ? '\n' : separator));
  }
}

function clockTime(seconds: number): string {
  const whole = Math.round(seconds);
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${twoDigits(whole / 60)}:${twoDigits(whole)}`;
}
