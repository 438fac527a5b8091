import { create } from 'zustand';
import { setEditLine } from '../../screen/editor';
import { station } from '../../station/station';

export const NONE = -1;

/** How far back in the history the edit line was taken from. The latest block is 0. */
export const useRecalled = create(() => NONE);

export function recall(age: number): void {
  useRecalled.setState(age, true);
  setEditLine(station().control.mdiHistory[age] ?? '');
}

export function recallBy(blocks: number): void {
  const age = useRecalled.getState() + blocks;
  if (age >= NONE && age < station().control.mdiHistory.length) recall(age);
}
