import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import type { Cursor } from '../../screen/cursor';
import { programName } from '../../screen/format';
import { usePointedRow } from '../../screen/program-cursor';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import styles from './DncScreen.module.css';
import { LINE_SETTINGS } from './settings';
import { TransferStatus } from './TransferStatus';

export function DncScreen({ cursor }: { readonly cursor: Cursor }): ReactNode {
  const line = useStation((state) => state.line);
  const row = usePointedRow();
  const program = useStation(({ directory }) => directory[row]);
  const none = text('panel:dnc.none');
  return (
    <>
      <dl className={styles.choices}>
        <dt>{text('panel:softkey.port')}</dt>
        <dd>{line.port || none}</dd>
        <dt>{text('panel:softkey.program')}</dt>
        <dd>{program ? `${programName(program.number)} ${program.comment}` : none}</dd>
      </dl>
      <RowList
        name={text('panel:line.setting')}
        columns={[
          { heading: text('panel:line.setting') },
          { heading: text('panel:parameter.value') },
          { heading: text('panel:line.parameter') },
        ]}
        rows={LINE_SETTINGS.map((setting) => [
          text(`panel:line.${setting.name}`),
          setting.show(line),
          setting.onControl(line),
        ])}
        cursor={cursor.useIndex()}
        onPoint={cursor.moveTo}
      />
      <TransferStatus />
    </>
  );
}
