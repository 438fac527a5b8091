import type { Diagnostic } from '#core/program/diagnostic';
import { ProgramFault } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import { diagnose } from '../dialect';
import { errorNumber } from './error-numbers';
import { Reading } from './reading';

/** Reads every block without running any, and reports the first fault in each. */
export function checkSyntax(program: ProgramText): Diagnostic[] {
  const reading = new Reading(program);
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
