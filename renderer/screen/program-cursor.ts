import { create } from 'zustand';
import type { ProgramEntry, StationState } from '#core/control/protocol/station-protocol';
import { station, useStation } from '../station/station';
import { clampIndex, cursorKeys } from './cursor';
import type { Menu } from './menu';

/**
 * The directory's cursor, which all modes share. It holds a program's number rather than a row,
 * so that it stays put when files come and go. Until it is moved, it is on the selected program.
 */
const usePointedNumber = create<number | null>(() => null);

/** Whether the usual directory lists the programs that have the attribute H. */
export const useShowsHidden = create(() => false);

/** Which programs a directory lists. The two permissions list hidden ones, so that H can come off. */
export type Scope = 'usual' | 'user' | 'oem';

function isListed({ attributes }: ProgramEntry, scope: Scope, showsHidden: boolean): boolean {
  if (scope === 'usual') return showsHidden || !attributes.includes('H');
  return scope === 'oem' || !attributes.includes('O');
}

export function listedPrograms(scope: Scope = 'usual'): ProgramEntry[] {
  return station().directory.filter((entry) => isListed(entry, scope, useShowsHidden.getState()));
}

export function useListedPrograms(scope: Scope = 'usual'): ProgramEntry[] {
  const showsHidden = useShowsHidden();
  const directory = useStation((state) => state.directory);
  return directory.filter((entry) => isListed(entry, scope, showsHidden));
}

/** When its program is not listed, the cursor is on the next one. */
function rowOf(number: number | null, listed: ProgramEntry[], { control }: StationState): number {
  const wanted = number ?? control.selectedProgram ?? 0;
  const row = listed.findIndex((entry) => entry.number >= wanted);
  return row < 0 ? Math.max(0, listed.length - 1) : row;
}

const pointedRow = (scope?: Scope): number =>
  rowOf(usePointedNumber.getState(), listedPrograms(scope), station());

export function usePointedRow(scope?: Scope): number {
  const number = usePointedNumber();
  const listed = useListedPrograms(scope);
  return useStation((state) => rowOf(number, listed, state));
}

export function pointedProgram(scope?: Scope): ProgramEntry | undefined {
  return listedPrograms(scope)[pointedRow(scope)];
}

export function pointAtProgram(number: number | null): void {
  usePointedNumber.setState(number, true);
}

export function pointAtRow(index: number, scope?: Scope): void {
  const listed = listedPrograms(scope);
  pointAtProgram(listed[clampIndex(index, listed.length)]?.number ?? null);
}

export function programCursorKeys(scope?: Scope): Menu['keys'] {
  return cursorKeys((rows) => pointAtRow(pointedRow(scope) + rows, scope));
}

export const PROGRAM_CURSOR_KEYS = programCursorKeys();
