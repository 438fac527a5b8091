import type { ReactNode } from 'react';
import type { Drawing } from '#core/dialects/fagor/help/forms';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { text } from '#core/messages/catalogue';
import styles from './Drawing.module.css';
import { BoreMilling, InsideThread, OutsideThread } from './helices';
import { Boring, Drilling, EvenPecks, Reaming, ShrinkingPecks, Tapping } from './holes';
import {
  ArcPattern,
  ChordPattern,
  CirclePattern,
  FramePattern,
  GridPattern,
  LinePattern,
} from './patterns';
import { type Subject, SubjectContext } from './pen';
import { RectangularPocket, RoundPocket } from './pockets';

const DRAWINGS: Readonly<Record<Drawing, () => ReactNode>> = {
  drilling: Drilling,
  reaming: Reaming,
  evenPecks: EvenPecks,
  shrinkingPecks: ShrinkingPecks,
  tapping: Tapping,
  boring: Boring,
  rectangularPocket: RectangularPocket,
  roundPocket: RoundPocket,
  boreMilling: BoreMilling,
  insideThread: InsideThread,
  outsideThread: OutsideThread,
  line: LinePattern,
  frame: FramePattern,
  grid: GridPattern,
  circle: CirclePattern,
  arc: ArcPattern,
  chord: ChordPattern,
};

/** A form's dimensioned drawing, in which one field may be lit. It is not to scale. */
export function CycleDrawing(subject: Subject): ReactNode {
  const { drawing, code } = subject.form;
  const Figure = DRAWINGS[drawing];
  return (
    <svg
      className={styles.drawing}
      viewBox="0 -2 340 244"
      role="img"
      aria-label={text('help:heading.drawing', { code: codeName('G', code) })}
      data-pointable={subject.onPoint !== undefined}
    >
      <SubjectContext value={subject}>
        <Figure />
      </SubjectContext>
    </svg>
  );
}
