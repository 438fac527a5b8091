import type { ReactNode } from 'react';
import type { Field, Form } from '#core/dialects/fagor/help/forms';
import type { Topic } from '#core/dialects/fagor/help/topic';
import { text, textOf } from '#core/messages/catalogue';
import { Badges } from './Badges';
import { CycleDrawing } from './drawings/CycleDrawing';
import styles from './Sheet.module.css';

interface TopicSheetProps {
  readonly topic: Topic;
  /** The block that it was asked about, which the sheet hides. */
  readonly children?: ReactNode;
}

/** Covers the screen's main area. */
export function TopicSheet({ topic, children }: TopicSheetProps): ReactNode {
  const { name, title, paragraphs, format, facts, form, field } = topic;
  return (
    <div className={styles.sheet} role="dialog" aria-label={text('help:title')} tabIndex={0}>
      {children && <p className={styles.block}>{children}</p>}
      <header>
        <h3>
          <code>{name}</code> {textOf(title)}
        </h3>
        <Badges facts={facts} field={field} />
      </header>
      {format && <p className={styles.format}>{format}</p>}
      {paragraphs.map((message) => (
        <p key={message.key} className={styles.prose}>
          {textOf(message)}
        </p>
      ))}
      {form && (
        <div className={styles.figure}>
          <Legend form={form} lit={field} />
          <CycleDrawing form={form} lit={field} />
        </div>
      )}
    </div>
  );
}

function Legend({ form, lit }: { form: Form; lit: Field | undefined }): ReactNode {
  const fields = form.fields.filter(({ place }) => place === 'parameter');
  return (
    <dl className={styles.legend}>
      {[...new Set(fields.map(({ term }) => term))].map((term) => {
        const letters = fields.filter((field) => field.term === term).map(({ letter }) => letter);
        return (
          <div key={term} data-lit={term === lit?.term}>
            <dt>{letters.length > 1 ? `${letters[0]}…${letters.at(-1)}` : letters}</dt>
            <dd>{text(`help:name.${term}`)}</dd>
          </div>
        );
      })}
    </dl>
  );
}
