import { create } from 'zustand';
import { clampIndex, cursorKeys } from '../../screen/cursor';

/** The listing's cursor while it follows no run. Lines count from 1. */
export const useBrowsing = create(() => ({ line: 1, lineCount: 1 }));

export function browseTo(line: number): void {
  useBrowsing.setState({ line });
}

export function browseBy(lines: number): void {
  useBrowsing.setState(({ line, lineCount }) => ({
    line: clampIndex(line - 1 + lines, lineCount) + 1,
  }));
}

export const BROWSING_KEYS = cursorKeys(browseBy);
