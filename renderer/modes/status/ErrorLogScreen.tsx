import type { ReactNode } from 'react';
import { text, textOf } from '#core/messages/catalogue';
import { RowList } from '../../screen/widgets/RowList';
import { Footnote } from '../dnc/Notes';
import { errorCursor, errorLog, moment, useErrorLog } from './error-log';

export function ErrorLogScreen(): ReactNode {
  const entries = useErrorLog();
  const cursor = errorCursor.useIndex();
  const pointed = entries[cursor];
  return (
    <>
      <RowList
        name={text('service:log')}
        columns={[
          { heading: text('panel:directory.date'), width: 19.5 },
          { heading: text('service:log.code'), width: 6 },
          { heading: text('service:log.file'), width: 10.5 },
          { heading: text('service:column.line'), width: 7, kind: 'number' },
          { heading: text('service:log.message'), kind: 'prose' },
        ]}
        rows={entries.map(({ time, code, file, line, message }) => [
          moment(time),
          code,
          file,
          line > 0 && line,
          textOf(message),
        ])}
        cursor={cursor}
        onPoint={errorCursor.moveTo}
        whenEmpty={errorLog.useExcuse() ?? text('service:log.empty')}
      />
      {pointed && (
        <Footnote>
          <strong>{pointed.code && text('panel:alert.error', { code: pointed.code })}</strong>
          <p>{textOf(pointed.message)}</p>
        </Footnote>
      )}
    </>
  );
}
