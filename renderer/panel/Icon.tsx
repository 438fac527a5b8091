import type { ReactNode } from 'react';
import styles from './Icon.module.css';

/** Strokes on a 24 by 24 grid. */
const PATHS = {
  up: 'M12 19V5m-6 6 6-6 6 6',
  down: 'M12 5v14m-6-6 6 6 6-6',
  left: 'M19 12H5m6-6-6 6 6 6',
  right: 'M5 12h14m-6-6 6 6-6 6',
  pageUp: 'M5 3h14v18H5zM12 17V8m-3.5 3.5L12 8l3.5 3.5',
  pageDown: 'M5 3h14v18H5zM12 7v9m-3.5-3.5L12 16l3.5-3.5',
  rapid: 'M2 16c1-11 4.5-11 5-4s4.5 7 5 0 4.5-7 5 0 4 7 5-4',
  clockwise: 'M19 14a7.3 7.3 0 1 1-2.5-7.5L19 9m0-5v5h-5',
  anticlockwise: 'M5 14a7.3 7.3 0 1 0 2.5-7.5L5 9m0-5v5h5',
  start: 'M3 4h18v16H3zM12 8v8',
  stop: 'M3 4h18v16H3zM12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8',
  fullScreen: 'M14 4h6v6m0-6-6.5 6.5M10 20H4v-6m0 6 6.5-6.5',
  globe: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18',
  keyboard: 'M2 6h20v13H2zM6 10h.1m3.9 0h.1m3.9 0h.1m3.9 0h.1M7 15h10',
  machine: 'm12 3 8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
  fit: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className={styles.icon} viewBox="0 0 24 24" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
