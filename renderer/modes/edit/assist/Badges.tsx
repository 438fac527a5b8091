import type { ReactNode } from 'react';
import type { Topic } from '#core/dialects/fagor/help/topic';
import { text } from '#core/messages/catalogue';
import styles from './Badges.module.css';
import { needText } from './field-texts';

/** A code's facts, or a parameter's unit and whether it is required. */
export function Badges({ facts, field }: Pick<Topic, 'facts' | 'field'>): ReactNode {
  return (
    <ul className={styles.badges}>
      {facts?.map((fact) => (
        <li key={fact} data-kind={fact}>
          {text(`help:fact.${fact}`)}
        </li>
      ))}
      {!facts && field?.unit && <li>{text(`help:unit.${field.unit}`)}</li>}
      {!facts && field && (
        <li data-kind={field.need === 'optional' ? undefined : 'needed'}>{needText(field)}</li>
      )}
    </ul>
  );
}
