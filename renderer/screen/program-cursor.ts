import { create } from 'zustand';
import type { ProgramEntry, StationState } from '#core/control/protocol/station-protocol';
import { station, useStation } from '../station/station';
import { clampIndex, cursorKeys } from './cursor';

/**
 * The directory's cursor, which all modes share. It holds a program's number rather than a row,
 * so that it stays put when files come and go. Until it is moved, it is on the selected program.
 */
const usePointedNumber = create<number | null>(() => null);

function rowOf(number: number | null, { directory, control }: StationState): number {
  const wanted = number ?? control.selectedProgram;
  return Math.max(
    0,
    directory.findIndex((entry) => entry.number === wanted),
  );
}

const pointedRow = (): number => rowOf(usePointedNumber.getState(), station());

export function usePointedRow(): number {
  const number = usePointedNumber();
  return useStation((state) => rowOf(number, state));
}

export function pointedProgram(): ProgramEntry | undefined {
  return station().directory[pointedRow()];
}

export function pointAtProgram(number: number | null): void {
  usePointedNumber.setState(number, true);
}

export function pointAtRow(index: number): void {
  const { directory } = station();
  pointAtProgram(directory[clampIndex(index, directory.length)]?.number ?? null);
}

export const PROGRAM_CURSOR_KEYS = cursorKeys((rows) => pointAtRow(pointedRow() + rows));
