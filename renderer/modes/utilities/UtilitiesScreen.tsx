import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { ProgramDirectory } from '../../screen/widgets/ProgramDirectory';
import { useStation } from '../../station/station';
import styles from './UtilitiesScreen.module.css';

export function UtilitiesScreen(): ReactNode {
  const folder = useStation(({ host }) => host.programFolder);
  return (
    <>
      <ProgramDirectory />
      <p className={styles.folder}>
        <b>{text('panel:files.folder')}</b>
        <span>{folder}</span>
      </p>
    </>
  );
}
