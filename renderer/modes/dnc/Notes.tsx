import type { ReactNode } from 'react';
import styles from './Notes.module.css';
import { ScrollArea } from './ScrollArea';

export type Tone = 'plain' | 'good' | 'warning' | 'fault';

interface NotePageProps {
  readonly headline: string;
  readonly tone?: Tone;
  readonly children?: ReactNode;
}

/** Something to be read whole: a headline over groups of notes. */
export function NotePage({ headline, tone = 'plain', children }: NotePageProps): ReactNode {
  return (
    <ScrollArea key={headline}>
      <article className={styles.page} data-testid="notes">
        <h3 data-tone={tone}>{headline}</h3>
        {children}
      </article>
    </ScrollArea>
  );
}

interface NotesProps {
  readonly heading: string;
  readonly notes: readonly string[];
  readonly tone?: Tone;
  /** For blocks of a program, rather than sentences. */
  readonly isCode?: boolean;
}

/** Draws nothing when there are no notes. */
export function Notes({ heading, notes, tone = 'plain', isCode = false }: NotesProps): ReactNode {
  if (notes.length === 0) return null;
  return (
    <section className={styles.notes} data-tone={tone} aria-label={heading}>
      <h4>{heading}</h4>
      <ul data-code={isCode}>
        {notes.map((note, index) => (
          <li key={index}>{note}</li>
        ))}
      </ul>
    </section>
  );
}

/** Explains the yellow row, or the whole screen, from its foot. */
export function Footnote({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.footnote} data-testid="footnote">
      {children}
    </div>
  );
}
