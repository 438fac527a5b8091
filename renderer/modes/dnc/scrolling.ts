import { cursorKeys } from '../../screen/cursor';

export interface Scrollable {
  scrollBy(rows: number): void;
  isAtEnd(): boolean;
}

/** The screen shows at most one thing that the cursor keys scroll. */
let shown: Scrollable | null = null;

/** Gives the cursor keys to `scrollable`, until the returned function is called. */
export function takeScrollKeys(scrollable: Scrollable): () => void {
  shown = scrollable;
  return () => {
    if (shown === scrollable) shown = null;
  };
}

export const SCROLL_KEYS = cursorKeys((rows) => shown?.scrollBy(rows));

export function isScrolledToEnd(): boolean {
  return shown?.isAtEnd() ?? false;
}
