import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import styles from './App.module.css';
import { useLanguage } from './display/language';
import { DropTarget } from './modes/utilities/DropTarget';
import { MachinePane } from './pane/MachinePane';
import { Panel } from './panel/Panel';
import { useConnection } from './station/station';

export function App(): ReactNode {
  useLanguage();
  const connection = useConnection();
  if (connection === 'connecting' || connection === 'unreachable') {
    return (
      <p className={styles.waiting} role="status">
        {text(`panel:connection.${connection}`)}
      </p>
    );
  }
  return (
    <main className={styles.app}>
      <Panel />
      <MachinePane />
      <DropTarget />
    </main>
  );
}
