import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { useEditor } from './editor';
import { useNavigation } from './navigation';
import { useReport } from './report';
import styles from './ReportLine.module.css';
import { useUnits } from './units';

export function ReportLine(): ReactNode {
  const menu = useNavigation((navigation) => navigation.menu);
  const report = useReport();
  const { shift, capitals, inserting } = useEditor();
  const units = useUnits(menu.units);
  return (
    <div className={styles.line}>
      <output className={styles.report} data-tone={report?.tone} data-testid="report">
        {report?.text ?? menu.hint}
      </output>
      <div className={styles.indicators} data-testid="indicators">
        <span>{shift && text('panel:indicator.shift')}</span>
        <span>{capitals && text('panel:indicator.capitals')}</span>
        <span>{text(inserting ? 'panel:indicator.insert' : 'panel:indicator.replace')}</span>
        <span>{text(`panel:indicator.${units}`)}</span>
      </div>
    </div>
  );
}
