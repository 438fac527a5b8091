import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import type { Menu } from '../../screen/menu';
import { send } from '../../screen/report';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import { station, useControl } from '../../station/station';
import { ListedBlock } from './Listing';
import styles from './Listing.module.css';

function LineScreen(): ReactNode {
  const blocks = useControl((control) => control.lineBlocks);
  const digits = String(blocks?.at(-1)?.line ?? 0).length;
  return (
    <>
      <ol
        className={styles.listing}
        aria-label={text('panel:listing')}
        style={{ '--digits': digits }}
      >
        {blocks?.map(({ line, text: block }, row) => (
          <ListedBlock key={row} line={line} block={block} isCurrent={row === 0} />
        )) ?? <ListedBlock block={`; ${text('target:line.idle')}`} />}
      </ol>
      <Positions readings={['command', 'actual', 'toGo']} />
      <Conditions />
    </>
  );
}

/** EXECUTE for a program that comes down the simulated 8055's serial line. */
export function lineMenu(runMenu: Menu): Menu {
  return {
    ...runMenu,
    view: <LineScreen />,
    hint: text('target:line.hint'),
    keys: {},
    cycleStart: () => send({ type: station().control.job ? 'cycleStart' : 'executeFromLine' }),
    // The first three keys work on a stored program's listing.
    softkeys: (state) =>
      (runMenu.softkeys?.(state) ?? []).map((key, place) => (place < 3 ? null : key)),
  };
}
