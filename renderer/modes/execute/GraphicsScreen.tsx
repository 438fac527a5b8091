import type { ReactNode } from 'react';
import { ToolpathView } from '../../graphics/ToolpathView';
import type { ViewControl } from '../../graphics/view-control';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import styles from './GraphicsScreen.module.css';

export function GraphicsScreen({ view }: { readonly view: ViewControl }): ReactNode {
  return (
    <>
      <div className={styles.graphics}>
        <ToolpathView view={view} />
        <aside>
          <Positions large readings={['actual']} />
          <Positions large readings={['toGo']} />
        </aside>
      </div>
      <Conditions />
    </>
  );
}
