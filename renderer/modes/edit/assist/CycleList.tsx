import type { ReactNode } from 'react';
import { gCodeTopic } from '#core/dialects/fagor/help/code-topics';
import { type Form, FORMS } from '#core/dialects/fagor/help/forms';
import { text, textOf } from '#core/messages/catalogue';
import { perform } from '../../../input/keys';
import type { Cursor } from '../../../screen/cursor';
import { RowList } from '../../../screen/widgets/RowList';
import { CycleDrawing } from './drawings/CycleDrawing';
import styles from './Form.module.css';
import { TopicSheet } from './TopicSheet';

interface CycleListProps {
  readonly cursor: Cursor;
  readonly onChoice: (form: Form) => void;
}

/** A click on a cycle shows it, and a second click opens its form. */
export function CycleList({ cursor, onChoice }: CycleListProps): ReactNode {
  const index = cursor.useIndex();
  const pointed = FORMS[index];
  if (!pointed) return null;
  const topics = FORMS.map(({ code }) => gCodeTopic(code));
  return (
    <div className={styles.form}>
      <RowList
        name={text('help:heading.cycles')}
        columns={[
          { heading: text('help:heading.code'), width: 5 },
          { heading: text('help:heading.cycle'), kind: 'prose' },
        ]}
        rows={topics.map(({ name, title }) => [name, textOf(title)])}
        cursor={index}
        onPoint={(at) => perform(() => (at === index ? onChoice(pointed) : cursor.moveTo(at)))}
      />
      <div className={styles.aside}>
        <CycleDrawing form={pointed} />
        {topics[index]?.paragraphs.map((message) => (
          <p key={message.key}>{textOf(message)}</p>
        ))}
      </div>
    </div>
  );
}

export function CycleHelp({ cursor }: Pick<CycleListProps, 'cursor'>): ReactNode {
  const form = FORMS[cursor.useIndex()];
  return form && <TopicSheet topic={gCodeTopic(form.code)} />;
}
