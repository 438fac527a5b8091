import type { ReactNode } from 'react';
import styles from './EditArea.module.css';
import { useEditor } from './editor';
import { useNavigation } from './navigation';

export function EditArea(): ReactNode {
  const { prompt, question } = useNavigation(({ menu }) => menu);
  const { line, cursor, inserting } = useEditor();

  if (question) {
    return (
      <p className={styles.question} role="alertdialog" aria-label={question}>
        {question}
      </p>
    );
  }
  if (!prompt) return null;
  return (
    <div className={styles.area}>
      <span className={styles.label}>{prompt.label}</span>
      <div className={styles.line} role="textbox" aria-label={prompt.label}>
        {line.slice(0, cursor)}
        <span className={styles.cursor} data-inserting={inserting} data-testid="edit-cursor">
          {line.charAt(cursor)}
        </span>
        {line.slice(cursor + 1)}
      </div>
    </div>
  );
}
