import { formatDiagnostic } from '#core/program/diagnostic';
import { Spool } from '#electron/station/dnc/tape/spool';
import { translatedProgram } from '#electron/station/dnc/tape/translated-program';
import { printLines } from '../print';
import { simulationOf, type SimulationOptions } from '../simulation/simulation';

/** Prints all of a translation, or none of it. */
export async function translate(files: string[], options: SimulationOptions): Promise<number> {
  const simulation = await simulationOf(files, options);
  const spool = new Spool();
  try {
    const { lines, warnings } = translatedProgram(simulation, spool);
    for (const warning of warnings) console.error(formatDiagnostic(warning));
    await printLines(lines);
    return 0;
  } finally {
    spool.discard();
  }
}
