import type { ReactNode } from 'react';
import type { LogEntry } from '#core/control/protocol/dnc-protocol';
import { text, textOf } from '#core/messages/catalogue';
import { calendarDate, timeOfDay } from '../../../screen/format';
import { RowList } from '../../../screen/widgets/RowList';
import { useStation } from '../../../station/station';
import { Footnote } from '../Notes';
import { jobOf, whereabouts } from '../wording';
import { pointAtEntry, usePointedEntry } from './log-cursor';

function resultOf({ outcome, reception }: LogEntry): string {
  return reception ? text(`panel:log.${reception.kind}`) : text(`panel:transfer.brief.${outcome}`);
}

export function LogScreen(): ReactNode {
  const log = useStation(({ dnc }) => dnc.log);
  const pointed = usePointedEntry();
  return (
    <>
      <RowList
        name={text('panel:softkey.log')}
        columns={[
          { heading: text('panel:directory.date'), width: 10.5 },
          { heading: text('panel:directory.time'), width: 8.5 },
          { heading: text('panel:dnc.machine') },
          { heading: text('panel:dnc.transfer'), width: 18 },
          { heading: text('panel:log.result'), width: 10 },
        ]}
        rows={log.map((entry) => [
          calendarDate(new Date(entry.time)),
          timeOfDay(new Date(entry.time)),
          entry.machine,
          jobOf(entry),
          resultOf(entry),
        ])}
        cursor={pointed && log.indexOf(pointed)}
        onPoint={pointAtEntry}
        whenEmpty={text('panel:log.empty')}
      />
      {pointed && <Details entry={pointed} />}
    </>
  );
}

function Details({ entry }: { readonly entry: LogEntry }): ReactNode {
  const { outcome, bytes, line, failure, reception } = entry;
  const brokeOff = outcome !== 'done' && line > 0;
  return (
    <Footnote>
      <strong>
        {text(brokeOff ? 'panel:log.brokeOff' : 'panel:transfer.bytes', { bytes, line })}
      </strong>
      {failure && <p>{textOf(failure)}</p>}
      {reception && <p>{whereabouts(reception)}</p>}
    </Footnote>
  );
}
