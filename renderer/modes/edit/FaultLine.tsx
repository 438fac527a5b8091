import type { ReactNode } from 'react';
import { text, textOf } from '#core/messages/catalogue';
import { perform } from '../../input/keys';
import { useEditor } from '../../screen/editor';
import { useNavigation } from '../../screen/navigation';
import { placeOf } from '../../screen/report';
import type { Bench } from './bench';
import styles from './EditScreen.module.css';
import { isBlockMenu } from './menus/block-entry';
import { applyFix, fixEditLine } from './menus/mending';

/** What is wrong with the block being typed, else with the one under the cursor, else anywhere. */
export function FaultLine({ bench }: { readonly bench: Bench }): ReactNode {
  const { language, editor, reviewer } = bench;
  const { useCursor } = editor;
  const { useReview } = reviewer;
  const cursor = useCursor();
  const elsewhere = useReview(({ diagnostics }) =>
    diagnostics?.find((d) => d.severity === 'error'),
  );
  const isTyped = useNavigation(({ menu }) => isBlockMenu(menu));
  const typed = useEditor(({ line }) => line);

  // A label alone is a block not yet begun.
  const isBegun = language.spansOf(typed).some(({ kind }) => kind !== 'label');
  const typedFault = isTyped && isBegun ? language.faultIn(typed) : undefined;
  const own = isTyped ? typedFault : cursor.fault;
  const fault = own ?? elsewhere;
  const fix = own && language.fixFor(isTyped ? typed : cursor.block);
  return (
    <div className={styles.fault} data-severity={own?.severity} data-testid="edit-fault">
      <output>
        {fault &&
          [own ? '' : placeOf(fault), /^\d+$/.exec(fault.code)?.[0], textOf(fault.message)]
            .filter(Boolean)
            .join('  ')}
      </output>
      {fix && (
        <button
          type="button"
          onClick={() => perform(() => (isTyped ? fixEditLine : applyFix)(bench))}
        >
          <b>{text('edit:softkey.fix')}</b> {fix}
        </button>
      )}
    </div>
  );
}
