import { text } from '#core/messages/catalogue';
import { station } from '../station/station';
import { programName } from './format';
import type { Menu } from './menu';
import { pointAtProgram, pointedProgram, PROGRAM_CURSOR_KEYS } from './program-cursor';
import { refuse } from './report';
import { ProgramDirectory } from './widgets/ProgramDirectory';

/** Reads `12` or `P12`, whether or not there is such a program. */
export function typedProgramNumber(line: string): number | undefined {
  const digits = /^\s*P?\s*(\d{1,6})\s*$/i.exec(line)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The program that was typed, or else the one under the cursor. Says so when there is none. */
export function pickProgram(line: string): number | undefined {
  const number = line.trim() === '' ? pointedProgram()?.number : typedProgramNumber(line);
  if (number === undefined) {
    refuse(text('panel:picker.notANumber'));
    return undefined;
  }
  if (!station().directory.some((entry) => entry.number === number)) {
    refuse(text('panel:picker.missing', { program: programName(number) }));
    return undefined;
  }
  pointAtProgram(number);
  return number;
}

export function programPicker(onPick: (number: number) => void | Promise<void>): Menu {
  return {
    view: <ProgramDirectory />,
    hint: text('panel:picker.hint'),
    keys: PROGRAM_CURSOR_KEYS,
    prompt: {
      label: text('panel:picker.prompt'),
      async submit(line) {
        const number = pickProgram(line);
        if (number !== undefined) await onPick(number);
      },
    },
  };
}
