import { create } from 'zustand';
import { clampIndex, cursorKeys } from '../../screen/cursor';

/** The listing's cursor while no block is being carried out. Lines count from 1. */
export const useBrowsing = create(() => ({ line: 1, lineCount: 1 }));

export function browseFromTop(): void {
  useBrowsing.setState({ line: 1 });
}

export function browseBy(lines: number): void {
  useBrowsing.setState(({ line, lineCount }) => ({
    line: clampIndex(line - 1 + lines, lineCount) + 1,
  }));
}

export const BROWSING_KEYS = cursorKeys(browseBy);
