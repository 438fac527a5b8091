import { plainName, TABLE_FILES } from '../tables/files/names';

/** Thirty times an 8055's memory. */
export const MOST_BACKUP_MEGABYTES = 32;
export const MOST_BACKUP_FILES = 5000;

const PROGRAM = /^(\d{6})\.PIM$/i;

export function programNumberOf(fileName: string): number | undefined {
  const digits = PROGRAM.exec(fileName)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Of any other file in a backup's folder, the name is all that is needed. */
export function isWorthReading(fileName: string): boolean {
  const name = plainName(fileName);
  return PROGRAM.test(fileName) || /^MX\d$/.test(name) || TABLE_FILES.some((one) => one === name);
}
