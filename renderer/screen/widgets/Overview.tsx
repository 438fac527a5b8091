import type { ReactNode } from 'react';
import { perform } from '../../input/keys';
import { useStation } from '../../station/station';
import { pagesOf, useNavigation } from '../navigation';
import styles from './Overview.module.css';

/** Lists the current menu's softkeys, each with the keys that reach it and what it is for. */
export function Overview(): ReactNode {
  const { menu, pageTurns } = useNavigation();
  const pages = pagesOf(
    menu,
    useStation((state) => state),
  );
  const shownPage = pageTurns % pages.length;
  return (
    <div className={styles.overview}>
      {pages.map((softkeys, page) =>
        softkeys.map(
          (softkey, position) =>
            softkey?.summary && (
              <button key={softkey.label} type="button" onClick={() => perform(softkey.press)}>
                <span className={styles.keys}>
                  {page !== shownPage && <kbd>+</kbd>}
                  <kbd>F{position + 1}</kbd>
                </span>
                <strong>{softkey.label}</strong>
                <span>{softkey.summary}</span>
              </button>
            ),
        ),
      )}
    </div>
  );
}
