import type { ReactNode } from 'react';
import type { NameAfter } from '#core/dialects/fagor/help/terms';
import { AXIS_LETTERS, FUNCTION_LETTERS } from '#core/dialects/fagor/syntax/words';
import { text } from '#core/messages/catalogue';
import styles from './Sheet.module.css';

const spaced = (letters: string): string => Array.from(letters).join(' ');

const PARTS: readonly (readonly [NameAfter<'order'>, string])[] = [
  ['skipMark', '/1'],
  ['label', 'N'],
  ['codes', 'G'],
  ['axes', spaced(AXIS_LETTERS)],
  ['geometry', spaced('IJKRQ')],
  ['functions', spaced(FUNCTION_LETTERS)],
  ['mCodes', 'M'],
  ['repeats', 'N'],
  ['comment', ';'],
];

/** What HELP shows with no word under the cursor. */
export function BlockOrder(): ReactNode {
  return (
    <div className={styles.sheet} role="dialog" aria-label={text('help:title')} tabIndex={0}>
      <header>
        <h3>{text('help:heading.order')}</h3>
      </header>
      <p className={styles.format}>/1 N120 G90 G02 X40 Y25 I0 J-15 F250 S1800 M08 ; …</p>
      <dl className={styles.order}>
        {PARTS.map(([part, letters]) => (
          <div key={part}>
            <dt>{letters}</dt>
            <dd>{text(`help:order.${part}`)}</dd>
          </div>
        ))}
      </dl>
      <p className={styles.prose}>{text('help:order.footer')}</p>
    </div>
  );
}
