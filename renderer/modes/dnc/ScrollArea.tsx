import type { ReactNode } from 'react';
import styles from './ScrollArea.module.css';
import { takeScrollKeys } from './scrolling';

function scrollByKeys(area: HTMLDivElement): () => void {
  const rowHeight = (): number => parseFloat(getComputedStyle(area).lineHeight);
  return takeScrollKeys({
    scrollBy: (rows) => area.scrollBy({ top: rows * rowHeight() }),
    isAtEnd: () => area.scrollHeight - area.scrollTop - area.clientHeight < rowHeight() / 2,
  });
}

/** Fills the main area. A menu with `SCROLL_KEYS` scrolls it by the cursor keys. */
export function ScrollArea({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.area} ref={scrollByKeys}>
      {children}
    </div>
  );
}
