import type { ReactNode } from 'react';
import styles from './Choices.module.css';

export interface Choice {
  readonly label: string;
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
      {choices.map(({ label, chosen, choose }) => (
        <button key={label} type="button" aria-pressed={chosen} onClick={choose}>
          {label}
        </button>
      ))}
    </div>
  );
}
