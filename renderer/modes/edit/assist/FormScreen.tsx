import type { ReactNode } from 'react';
import { gCodeTopic } from '#core/dialects/fagor/help/code-topics';
import {
  type Draft,
  piecesOf,
  readValue,
  valueOf,
  withValue,
} from '#core/dialects/fagor/help/draft';
import type { Field } from '#core/dialects/fagor/help/forms';
import { text, textOf } from '#core/messages/catalogue';
import { perform } from '../../../input/keys';
import { useEditor } from '../../../screen/editor';
import { RowList } from '../../../screen/widgets/RowList';
import { Badges } from './Badges';
import type { FormFault } from './check-draft';
import { CycleDrawing } from './drawings/CycleDrawing';
import { placeholderOf } from './field-texts';
import styles from './Form.module.css';

export interface FormState {
  readonly draft: Draft;
  /** The field under the cursor. */
  readonly index: number;
  readonly fault: FormFault | undefined;
}

interface FormScreenProps {
  readonly useForm: () => FormState;
  readonly onPoint: (index: number) => void;
}

export function FormScreen({ useForm, onPoint }: FormScreenProps): ReactNode {
  const { draft: stored, index, fault } = useForm();
  const typed = useEditor(({ line }) => readValue(line));
  const { form } = stored;
  const pointed = form.fields[index];
  if (!pointed) return null;
  const draft = typed === undefined ? stored : withValue(stored, pointed, typed);
  const point = (at: number): void => perform(() => onPoint(at));
  const title = textOf(gCodeTopic(form.code).title);
  // The fault goes with its field, unless it has none.
  const shownFault = fault && (fault.field ?? pointed) === pointed ? fault : undefined;

  const row = (field: Field): ReactNode[] => [
    field.letter,
    text(`help:name.${field.term}`),
    <Value
      key="value"
      field={field}
      value={valueOf(draft, field)}
      isBad={field === fault?.field}
    />,
  ];
  return (
    <div className={styles.form}>
      <RowList
        name={title}
        columns={[
          { heading: '', width: 1 },
          { heading: title, kind: 'prose' },
          { heading: text('help:heading.value'), width: 12 },
        ]}
        rows={form.fields.map(row)}
        cursor={index}
        onPoint={point}
      />
      <div className={styles.aside}>
        <CycleDrawing
          form={form}
          lit={pointed}
          onPoint={(field) => point(form.fields.indexOf(field))}
        />
        <div className={styles.notes}>
          <Badges field={pointed} />
          {shownFault ? (
            <p className={styles.fault} data-testid="field-fault">
              {textOf(shownFault.message)}
            </p>
          ) : (
            <p>{text(`help:meaning.${pointed.term}`)}</p>
          )}
        </div>
      </div>
      <p className={styles.block} data-testid="form-block">
        {piecesOf(draft).map(({ text: word, field }, at) => (
          <span key={at} data-lit={field === pointed} data-bad={field && field === fault?.field}>
            {at > 0 && ' '}
            {word}
          </span>
        ))}
      </p>
    </div>
  );
}

function Value({
  field,
  value,
  isBad,
}: {
  field: Field;
  value: string;
  isBad: boolean;
}): ReactNode {
  const kind = value ? 'given' : field.need === 'optional' ? 'default' : 'needed';
  return (
    <span className={styles.value} data-kind={kind} data-bad={isBad}>
      {value || placeholderOf(field)}
    </span>
  );
}
