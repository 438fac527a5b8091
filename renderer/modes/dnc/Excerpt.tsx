import { type ReactNode, useEffect, useState } from 'react';
import { ask } from '../../station/station';
import styles from './Excerpt.module.css';

const LINES_AROUND = 3;

interface ExcerptProps {
  readonly program: number;
  readonly line: number;
}

interface Stretch {
  readonly first: number;
  readonly lines: readonly string[];
}

/** One line of a stored program, among its neighbours. */
export function Excerpt({ program, line }: ExcerptProps): ReactNode {
  const [{ first, lines }, setStretch] = useState<Stretch>({ first: 1, lines: [] });

  useEffect(() => {
    const from = Math.max(1, line - LINES_AROUND);
    const count = 2 * LINES_AROUND + 1;
    void ask({ type: 'readLines', number: program, first: from, count }).then((reply) =>
      setStretch({ first: from, lines: reply.ok ? reply.answer.lines : [] }),
    );
  }, [program, line]);

  return (
    <ol className={styles.excerpt}>
      {lines.map((block, index) => (
        <li key={index} data-line={first + index} aria-current={first + index === line}>
          {block}
        </li>
      ))}
    </ol>
  );
}
