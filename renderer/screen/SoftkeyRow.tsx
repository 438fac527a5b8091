import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { useFitting } from '../display/fitting';
import { pressSoftkey } from '../input/keys';
import { useStation } from '../station/station';
import type { Softkey } from './menu';
import { shownSoftkeys, useNavigation } from './navigation';
import styles from './SoftkeyRow.module.css';

export function SoftkeyRow(): ReactNode {
  const navigation = useNavigation();
  const state = useStation((all) => all);
  return (
    <nav
      className={styles.row}
      aria-label={text('panel:region.softkeys')}
      data-editing={navigation.menu.prompt !== undefined}
    >
      {shownSoftkeys(navigation, state).map((softkey, position) =>
        softkey ? (
          <Label key={position} softkey={softkey} position={position} />
        ) : (
          <span key={position} />
        ),
      )}
    </nav>
  );
}

function Label({ softkey, position }: { softkey: Softkey; position: number }): ReactNode {
  const ref = useFitting<HTMLButtonElement>(softkey.label);
  return (
    <button
      ref={ref}
      type="button"
      aria-pressed={softkey.lit}
      data-short={softkey.label.length === 1}
      onClick={() => pressSoftkey(position)}
    >
      {softkey.label}
    </button>
  );
}
