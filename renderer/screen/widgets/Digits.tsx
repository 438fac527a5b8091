import type { ReactNode } from 'react';
import styles from './Digits.module.css';

/** A zero-padded number with its padding dimmed, so that its size can be read at a glance. */
export function Digits({ children }: { readonly children: string }): ReactNode {
  const [, sign, padding, rest] = /^([ -]?)(0*)(\d.*)$/.exec(children) ?? ['', '', '', children];
  return (
    <>
      {sign}
      <span className={styles.padding}>{padding}</span>
      {rest}
    </>
  );
}
