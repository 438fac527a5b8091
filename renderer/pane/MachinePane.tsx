import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { COLOURS } from '../graphics/colours';
import { ToolpathView } from '../graphics/ToolpathView';
import { createViewControl, VIEWPOINTS } from '../graphics/view-control';
import { Icon } from '../panel/Icon';
import { useStation } from '../station/station';
import { Choices } from './Choices';
import styles from './MachinePane.module.css';
import { Prospects } from './Prospects';
import { Switches } from './Switches';

const LEGEND = ['rapid', 'cut', 'done'] as const;

const view = createViewControl();

/** What the operator would see by looking up from the panel: the machine at work. */
export function MachinePane({ overScreen = false }: { readonly overScreen?: boolean }): ReactNode {
  const viewpoint = view.useViewpoint();
  const machine = useStation(({ target }) => target?.machine);
  return (
    <aside className={styles.pane} data-over-screen={overScreen} aria-label={text('panel:pane')}>
      <div className={styles.stage}>
        <ToolpathView view={view} />
        <header>
          <Choices
            name={text('panel:pane.viewpoint')}
            choices={VIEWPOINTS.map((choice) => ({
              label: text(`panel:softkey.${choice}`),
              chosen: choice === viewpoint,
              choose: () => view.lookFrom(choice),
            }))}
          />
          <button type="button" aria-label={text('panel:pane.fit')} onClick={view.fit}>
            <Icon name="fit" />
          </button>
        </header>
        <ul>
          {LEGEND.map((stroke) => (
            <li key={stroke} style={{ '--colour': COLOURS[stroke] }}>
              {text(`panel:legend.${stroke}`)}
            </li>
          ))}
        </ul>
      </div>
      <Prospects />
      {machine === undefined ? (
        <Switches />
      ) : (
        <p className={styles.absent}>{text('target:pane', { machine })}</p>
      )}
    </aside>
  );
}
