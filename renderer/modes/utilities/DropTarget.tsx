import { type DragEvent, type ReactNode, useEffect, useState } from 'react';
import { text } from '#core/messages/catalogue';
import styles from './DropTarget.module.css';
import { importFiles } from './files';

/** Covers the window while files are dragged over it, and imports those that are dropped. */
export function DropTarget(): ReactNode {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener(
      'dragenter',
      ({ dataTransfer }) => setDragging(dataTransfer?.types.includes('Files') ?? false),
      listening,
    );
    return () => listening.abort();
  }, []);

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    setDragging(false);
    void importFiles(Array.from(event.dataTransfer.files));
  }

  if (!dragging) return null;
  return (
    <div
      className={styles.target}
      data-testid="drop-target"
      onDragOver={(event) => event.preventDefault()}
      onDragLeave={() => setDragging(false)}
      onDrop={onDrop}
    >
      {text('panel:files.drop')}
    </div>
  );
}
