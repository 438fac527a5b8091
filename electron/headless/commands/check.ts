import type { Dialect } from '#core/dialects/dialect';
import { textOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { formatDiagnostic } from '#core/program/diagnostic';
import { asProgram, readUserFile } from '#electron/station/files';
import { dialectNamed } from '../simulation/dialect-option';

/** Lists every faulty block of every file. A file that cannot be read does not stop the others. */
export function check(files: string[], options: { readonly dialect?: string }): Promise<number> {
  const dialect = dialectNamed(options.dialect);
  const verdicts = files.map((file) => isSound(file, dialect));
  return Promise.resolve(verdicts.every(Boolean) ? 0 : 1);
}

function isSound(file: string, dialect: Dialect): boolean {
  try {
    const diagnostics = dialect.check(asProgram(file, readUserFile(file)));
    for (const diagnostic of diagnostics) console.log(formatDiagnostic(diagnostic));
    return diagnostics.every(({ severity }) => severity !== 'error');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(textOf(error.reason));
    return false;
  }
}
