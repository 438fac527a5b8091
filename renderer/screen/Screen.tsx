import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { Alerts } from './Alerts';
import { EditArea } from './EditArea';
import { HelpSheet } from './HelpSheet';
import { useNavigation } from './navigation';
import { ReportLine } from './ReportLine';
import styles from './Screen.module.css';
import { SoftkeyRow } from './SoftkeyRow';
import { TargetBanner } from './TargetBanner';
import { MessageLine, TopBar } from './TopBar';

/** `overlay` lies over the menu's view, and under the alerts. */
export function Screen({ overlay }: { readonly overlay?: ReactNode }): ReactNode {
  const view = useNavigation(({ menu }) => menu.view);
  const help = useNavigation(({ menu }) => menu.help);
  const cover = useNavigation((navigation) => navigation.cover);
  return (
    <section
      className={styles.screen}
      aria-label={text('panel:region.screen')}
      data-blank={cover === 'blank'}
    >
      <div>
        <TopBar />
        <TargetBanner />
        <MessageLine />
      </div>
      <div className={styles.main}>
        <div className={styles.view}>{view}</div>
        <EditArea />
        {overlay}
        {cover === 'help' && (help ?? <HelpSheet />)}
        <Alerts />
      </div>
      <ReportLine />
      <SoftkeyRow />
    </section>
  );
}
