import type { ProgramText } from './program-text';

/** The programs in the control's memory, which a running program may call on. */
export interface ProgramLibrary {
  /** The numbers of all programs, in ascending order. */
  numbers(): readonly number[];
  /** Gives the same object for as long as the program is unchanged. */
  open(number: number): ProgramText | undefined;
}

export const MAX_PROGRAM_NUMBER = 999_999;

export function programFileName(number: number): string {
  return `${String(number).padStart(6, '0')}.PIM`;
}

/** The number in a file name such as `000012.PIM` or `12.nc`, whatever folder comes before it. */
export function programNumberIn(fileName: string): number | undefined {
  const digits = /(?:^|[\\/])(\d{1,6})(?:\.\w+)?$/.exec(fileName)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** A library of programs already read. Those with no number in their name take the highest ones. */
export function libraryOf(programs: readonly ProgramText[]): ProgramLibrary {
  const byNumber = new Map(
    programs.map((program, index) => [
      programNumberIn(program.name) ?? MAX_PROGRAM_NUMBER + 1 + index,
      program,
    ]),
  );
  return {
    numbers: () => [...byNumber.keys()].sort((a, b) => a - b),
    open: (number) => byNumber.get(number),
  };
}
