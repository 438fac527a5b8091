import { create } from 'zustand';
import type { Menu } from './menu';

const ROWS_PER_PAGE = 12;

/** The yellow row of a list. It stays within the list, even when that shrinks. */
export interface Cursor {
  readonly index: () => number;
  readonly useIndex: () => number;
  readonly moveTo: (index: number) => void;
  readonly keys: Menu['keys'];
}

export function clampIndex(index: number, count: number): number {
  return Math.max(0, Math.min(count - 1, index));
}

export function cursorKeys(moveBy: (rows: number) => void): Menu['keys'] {
  return {
    up: () => moveBy(-1),
    down: () => moveBy(1),
    pageUp: () => moveBy(-ROWS_PER_PAGE),
    pageDown: () => moveBy(ROWS_PER_PAGE),
  };
}

export function createCursor(rowCount: () => number): Cursor {
  const useStored = create(() => 0);
  const index = (): number => clampIndex(useStored.getState(), rowCount());
  const moveTo = (to: number): void => useStored.setState(clampIndex(to, rowCount()), true);
  return {
    index,
    useIndex: () => clampIndex(useStored(), rowCount()),
    moveTo,
    keys: cursorKeys((rows) => moveTo(index() + rows)),
  };
}
