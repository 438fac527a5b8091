import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import styles from './App.module.css';
import { useLanguage } from './display/language';
import { useLayout } from './display/layout';
import { DropTarget } from './modes/utilities/DropTarget';
import { MachinePane } from './pane/MachinePane';
import { Panel } from './panel/Panel';
import { useConnection } from './station/station';

export function App(): ReactNode {
  // Draws everything again in a new language.
  useLanguage();
  const { hasRoomForPane } = useLayout();
  const connection = useConnection();
  if (connection === 'connecting' || connection === 'unreachable') {
    return (
      <p className={styles.waiting} role="status">
        {text(`panel:connection.${connection}`)}
      </p>
    );
  }
  return (
    <main className={styles.app} data-pane={hasRoomForPane}>
      <Panel />
      {hasRoomForPane && <MachinePane />}
      <DropTarget />
    </main>
  );
}
