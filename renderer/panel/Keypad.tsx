import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { ArrowKey, CommandKey } from './CommandKey';
import styles from './Keypad.module.css';

/** What the compact layout keeps of the keyboard: the keys that type nothing, in the same order. */
export function Keypad(): ReactNode {
  return (
    <section className={styles.keypad} aria-label={text('panel:region.keyboard')}>
      <div className={styles.commands}>
        <CommandKey command="enter" tone="yellow" />
        <CommandKey command="help" />
        <CommandKey command="reset" />
        <CommandKey command="escape" />
        <CommandKey command="mainMenu" tone="blue" />
      </div>
      <div className={styles.cursor}>
        <ArrowKey command="pageUp" />
        <ArrowKey command="up" />
        <ArrowKey command="pageDown" />
        <ArrowKey command="left" />
        <ArrowKey command="down" />
        <ArrowKey command="right" />
      </div>
    </section>
  );
}
