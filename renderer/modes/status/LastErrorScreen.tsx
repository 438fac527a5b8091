import type { ReactNode } from 'react';
import type { ErrorEntry } from '#core/control/protocol/service-protocol';
import { text, textOf } from '#core/messages/catalogue';
import { programNumberIn } from '#core/program/library';
import { programName } from '../../screen/format';
import { useControl, useStation } from '../../station/station';
import { Excerpt } from '../dnc/Excerpt';
import { NotePage, Notes } from '../dnc/Notes';
import { errorLog, moment, useErrorLog } from './error-log';

/** Where a program was when an error last stopped it. */
export function LastErrorScreen(): ReactNode {
  const last = useErrorLog().find(({ file, line }) => line > 0 && file !== 'MDI');
  const excuse = errorLog.useExcuse();
  if (!last)
    return (
      <NotePage headline={excuse ?? text('service:last.none')}>
        <BrokenOff />
      </NotePage>
    );
  const { time, code, program, file, line, message } = last;
  return (
    <NotePage headline={text('service:last.headline', { file, line })} tone="warning">
      <Notes heading={text('service:last.when')} notes={[moment(time)]} />
      <Notes
        heading={text('service:last.program')}
        notes={program === null ? [] : [programName(program)]}
      />
      <Notes
        heading={code ? text('panel:alert.error', { code }) : text('panel:refusal.reason')}
        notes={[textOf(message)]}
      />
      <Blocks entry={last} />
      <BrokenOff />
    </NotePage>
  );
}

/** A run may also end by RESET or by closing the panel, which stands for the control's power cut. */
function BrokenOff(): ReactNode {
  const block = useControl(({ interruptedAt }) => interruptedAt);
  if (!block) return null;
  const values = { program: programName(block.program), line: block.line };
  return (
    <Notes heading={text('service:last.run')} notes={[text('service:last.brokenOff', values)]} />
  );
}

/** Shown only while the file is still the one that ran, and the operator may see into it. */
function Blocks({ entry: { file, line, time } }: { readonly entry: ErrorEntry }): ReactNode {
  const stored = useStation(({ directory }) =>
    directory.find(({ number }) => number === programNumberIn(file)),
  );
  if (!stored?.attributes.includes('M') || stored.modified > time) return null;
  return <Excerpt program={stored.number} line={line} />;
}
