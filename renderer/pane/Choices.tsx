import type { ReactNode } from 'react';
import styles from './Choices.module.css';

export interface Choice {
  readonly label: string;
  /** Of a label that is not in the panel's language. */
  readonly language?: string;
  readonly chosen: boolean;
  readonly choose: () => void;
}

interface ChoicesProps {
  readonly name: string;
  readonly choices: readonly Choice[];
}

/** A row of buttons that stay lit. */
export function Choices({ name, choices }: ChoicesProps): ReactNode {
  return (
    <div className={styles.choices} role="group" aria-label={name}>
      {choices.map(({ label, language, chosen, choose }, place) => (
        <button key={place} type="button" lang={language} aria-pressed={chosen} onClick={choose}>
          {label}
        </button>
      ))}
    </div>
  );
}
