import type { Diagnostic } from '#core/program/diagnostic';
import { type Finding, ProgramFault } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import { diagnose } from '../dialect';
import { errorNumber } from './error-numbers';
import { FIRST_BUILDERS_SUBROUTINE } from './flow/calls';
import { outlineOf } from './flow/outline';
import { checkParameterNumber } from './flow/parameters';
import { Reading } from './reading';

/** Reads every block without running any, and reports the first fault in each. */
export function checkSyntax(program: ProgramText): Diagnostic[] {
  const reading = new Reading(program, (number, column) => {
    checkParameterNumber(number, column);
    return NaN;
  });
  const diagnostics = subroutineFaults(program);
  for (;;) {
    try {
      const found = reading.lines.next();
      if (found === 'end') return diagnostics.sort((a, b) => a.line - b.line);
      if (found === 'block') reading.body();
    } catch (error) {
      if (!(error instanceof ProgramFault)) throw error;
      diagnostics.push(diagnose(errorNumber, 'error', error.finding, reading.lines));
    }
  }
}

function subroutineFaults(program: ProgramText): Diagnostic[] {
  const { subroutines, isBuilders } = outlineOf(program);
  const firstLines = new Map<number, number>();
  return subroutines.flatMap(({ number, line, after }) => {
    const first = firstLines.get(number);
    firstLines.set(number, first ?? line);
    const found = (finding: Finding): Diagnostic =>
      diagnose(errorNumber, 'error', finding, { program, line, column: 1 });
    const place = (at: number): string => `${program.name}:${at}`;
    if (first)
      return found({
        name: 'subroutine-twice',
        values: { number, first: place(first), second: place(line) },
      });
    if (number >= FIRST_BUILDERS_SUBROUTINE && !isBuilders)
      return found({ name: 'bad-subroutine-number' });
    return after ? [] : found({ name: 'subroutine-never-ends', values: { number } });
  });
}
