import type { ProgramEntry } from '#core/control/protocol/station-protocol';
import { text } from '#core/messages/catalogue';
import { station } from '../station/station';
import { programName } from './format';
import type { Menu } from './menu';
import { pointAtProgram, pointedProgram, programCursorKeys, type Scope } from './program-cursor';
import { refuse } from './report';
import { ProgramDirectory } from './widgets/ProgramDirectory';

/** Reads `12` or `P12`, whether or not there is such a program. */
export function typedProgramNumber(line: string): number | undefined {
  const digits = /^\s*P?\s*(\d{1,6})\s*$/i.exec(line)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function programEntry(number: number): ProgramEntry | undefined {
  return station().directory.find((entry) => entry.number === number);
}

/**
 * The program that was typed, or else the one under the cursor. Says so when there is none.
 * As on the control, a hidden program can be reached by its number.
 */
export function pickProgram(line: string, scope?: Scope): number | undefined {
  const number = line.trim() === '' ? pointedProgram(scope)?.number : typedProgramNumber(line);
  if (number === undefined) {
    refuse(text('panel:picker.notANumber'));
    return undefined;
  }
  if (!programEntry(number)) {
    refuse(text('panel:picker.missing', { program: programName(number) }));
    return undefined;
  }
  pointAtProgram(number);
  return number;
}

export function programPicker(
  onPick: (number: number) => void | Promise<void>,
  scope?: Scope,
): Menu {
  return {
    view: <ProgramDirectory scope={scope} />,
    hint: text('panel:picker.hint'),
    keys: programCursorKeys(scope),
    prompt: {
      label: text('panel:picker.prompt'),
      async submit(line) {
        const number = pickProgram(line, scope);
        if (number !== undefined) await onPick(number);
      },
    },
  };
}
