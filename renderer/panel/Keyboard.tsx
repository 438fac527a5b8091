import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { pressCharacter } from '../input/keys';
import { toggle, useEditor } from '../screen/editor';
import { ArrowKey, CommandKey } from './CommandKey';
import { Key } from './Key';
import styles from './Keyboard.module.css';

const LETTERS = Array.from('ABCDEFGHIJKLMNÑOPQRSTUVWXYZ');

/** Each key's own character, then the one it types after SHIFT. */
// prettier-ignore
const NUMBER_PAD = [
  ['=', '#'], ['7', '('], ['8', ')'], ['9', '$'],
  ['/', '%'], ['4', '['], ['5', ']'], ['6', '&'],
  ['*', '?'], ['1', '!'], ['2', '"'], ['3', ','],
  ['+', '>'], ['-', '<'], ['0', ';'], ['.', ':'],
] as const;

export function Keyboard(): ReactNode {
  const shift = useEditor((editor) => editor.shift);
  const capitals = useEditor((editor) => editor.capitals);
  return (
    <section className={styles.keyboard} aria-label={text('panel:region.keyboard')}>
      <div className={styles.letters}>
        {LETTERS.map((letter) => (
          <Key key={letter} name={letter} onPress={() => pressCharacter(letter.toLowerCase())} />
        ))}
        <Key name={text('panel:key.space')} onPress={() => pressCharacter(' ')} />
        <CommandKey command="capitals" tone="grey" lamp={capitals} aria-pressed={capitals} />
        <Key
          name={text('panel:key.shift')}
          tone="blue"
          lamp={shift}
          aria-pressed={shift}
          onPress={() => toggle('shift')}
        />
      </div>
      <div className={styles.commands}>
        <CommandKey command="enter" tone="yellow" />
        <CommandKey command="help" />
        <CommandKey command="reset" />
        <CommandKey command="escape" />
      </div>
      <div className={styles.numbers}>
        {NUMBER_PAD.map(([plain, shifted]) => (
          <Key
            key={plain}
            name={shift ? shifted : plain}
            shifted={shifted}
            onPress={() => pressCharacter(plain, shifted)}
          >
            {plain}
          </Key>
        ))}
      </div>
      <div className={styles.mainMenu}>
        <CommandKey command="mainMenu" tone="blue" />
      </div>
      <div className={styles.cursor}>
        <ArrowKey command="pageUp" />
        <ArrowKey command="up" />
        <ArrowKey command="pageDown" />
        <CommandKey command="clear" />
        <ArrowKey command="left" />
        <ArrowKey command="down" />
        <ArrowKey command="right" />
        <CommandKey command="insert" />
      </div>
    </section>
  );
}
