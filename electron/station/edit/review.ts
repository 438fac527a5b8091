import type { Neighbourhood } from '#core/dialects/editing-language';
import { fagor } from '#core/dialects/fagor/fagor';
import { type ProgramLibrary, programFileName } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import { previewToolpath } from '#core/simulation/preview';
import type { RunStart } from '#core/simulation/simulate';
import type { Toolpath } from '#core/simulation/toolpath';

/** A file in another language has a fault in every line. */
const MOST_LISTED = 1000;

/** Reads and runs a draft as if it were stored. */
export function review(
  draft: Uint8Array,
  start: RunStart,
  { number, programs }: Neighbourhood,
): Toolpath {
  const program = new ProgramText(programFileName(number), draft);
  const library: ProgramLibrary = {
    numbers: () => programs.numbers(),
    open: (wanted) => (wanted === number ? program : programs.open(wanted)),
  };
  const toolpath = previewToolpath(program, start, library);
  const read = fagor.check(program).slice(0, MOST_LISTED);
  const met = toolpath.diagnostics
    .slice(-MOST_LISTED)
    .filter(({ file, line }) => !read.some((fault) => fault.file === file && fault.line === line));
  return { ...toolpath, diagnostics: [...read, ...met].sort((a, b) => a.line - b.line) };
}
