import type { Diagnostic } from '#core/program/diagnostic';
import { type Finding, ProgramFault } from '#core/program/fault';
import { ProgramText } from '#core/program/program-text';
import { diagnose } from '../dialect';
import { errorNumber } from './error-numbers';
import { FIRST_BUILDERS_SUBROUTINE } from './flow/calls';
import { outlineOf } from './flow/outline';
import { checkParameterNumber } from './flow/parameters';
import { Reading } from './reading';

/** Reads every block without running any, and reports the first fault in each. */
export function checkSyntax(program: ProgramText): Diagnostic[] {
  return [...subroutineFaults(program), ...blockFaults(program)].sort((a, b) => a.line - b.line);
}

/** The first fault in one block, whatever stands around it. */
export function checkBlock(block: string): Diagnostic | undefined {
  // Past the first line, nothing is taken for a header.
  return blockFaults(new ProgramText('', block, { firstLine: 2 }))[0];
}

function blockFaults(program: ProgramText): Diagnostic[] {
  const reading = new Reading(program, (number, column) => {
    checkParameterNumber(number, column);
    return NaN;
  });
  const diagnostics: Diagnostic[] = [];
  for (;;) {
    try {
      const found = reading.lines.next();
      if (found === 'end') return diagnostics;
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
