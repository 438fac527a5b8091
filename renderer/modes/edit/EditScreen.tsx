import { type ReactNode, useCallback } from 'react';
import { text } from '#core/messages/catalogue';
import { ToolpathView } from '../../graphics/ToolpathView';
import { programName } from '../../screen/format';
import { useNavigation } from '../../screen/navigation';
import { Positions } from '../../screen/widgets/Positions';
import { useStation } from '../../station/station';
import type { Bench } from './bench';
import { protectionOf } from './draft-link';
import styles from './EditScreen.module.css';
import { FaultLine } from './FaultLine';

interface Props {
  readonly bench: Bench;
}

export function EditScreen({ bench }: Props): ReactNode {
  const { editor, reviewer } = bench;
  const { useReview } = reviewer;
  const showsPlot = useReview((review) => review.showsPlot);
  const isTeaching = useNavigation(({ menu }) => menu.jogs);
  const mount = useCallback((host: HTMLDivElement) => editor.mount(host), [editor]);
  return (
    <>
      <Heading bench={bench} />
      <div className={styles.panes}>
        <div ref={mount} className={styles.text} data-testid="program-text" />
        {(showsPlot || isTeaching) && (
          <aside className={styles.side}>
            {showsPlot && <ToolpathView view={reviewer.view} subject={reviewer.subject} />}
            {isTeaching && <Positions readings={['actual']} />}
          </aside>
        )}
      </div>
      <FaultLine bench={bench} />
    </>
  );
}

function Heading({ bench: { number, editor, draft } }: Props): ReactNode {
  const { useCursor } = editor;
  const { useIsChanged } = draft;
  const { line, lineCount } = useCursor();
  const isChanged = useIsChanged();
  const isLocked = useStation((all) => protectionOf(number, all) !== undefined);
  const comment = useStation(
    ({ directory }) => directory.find((e) => e.number === number)?.comment,
  );
  const state = isLocked ? 'locked' : isChanged ? 'changed' : 'stored';
  return (
    <div className={styles.heading}>
      <b>{programName(number)}</b>
      <span className={styles.comment}>{comment}</span>
      <span data-testid="edit-place">{text('edit:place', { line, total: lineCount })}</span>
      <output data-state={state} data-testid="edit-state">
        {text(`edit:state.${state}`)}
      </output>
    </div>
  );
}
