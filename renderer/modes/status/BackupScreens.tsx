import type { ReactNode } from 'react';
import type { BackupSummary } from '#core/control/protocol/service-protocol';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { useStation } from '../../station/station';
import { NotePage, Notes } from '../dnc/Notes';
import { moment } from './error-log';

const MOST_NAMED = 40;

export function BackupScreen(): ReactNode {
  const total = useStation(({ directory }) => directory.length);
  return (
    <NotePage headline={text('service:backup.headline')}>
      <Notes
        heading={text('service:backup.holds')}
        notes={[
          text('service:backup.holds.programs', { total }),
          text('service:backup.holds.tables'),
          text('service:backup.holds.memory'),
          text('service:backup.holds.machines'),
        ]}
      />
      <Notes heading={text('service:backup.restoring')} notes={[text('service:backup.safety')]} />
    </NotePage>
  );
}

function named(numbers: readonly number[]): string[] {
  if (numbers.length === 0) return [];
  const names = numbers.slice(0, MOST_NAMED).map(programName);
  return [[...names, ...(numbers.length > MOST_NAMED ? ['…'] : [])].join(' ')];
}

interface RestoreProps {
  readonly file: string;
  readonly summary: BackupSummary;
}

/** What a restore would do, to be read before it is confirmed. */
export function RestoreScreen({ file, summary }: RestoreProps): ReactNode {
  const { time, appVersion, added, replaced, unchanged, machines } = summary;
  const counts = { added: added.length, replaced: replaced.length, unchanged };
  return (
    <NotePage headline={text('service:restore.sound', { file })} tone="good">
      <Notes
        heading={text('service:restore.made')}
        notes={[text('service:restore.madeBy', { time: moment(time), version: appVersion })]}
      />
      <Notes
        heading={text('service:restore.programs')}
        notes={[text('service:restore.counts', counts)]}
      />
      <Notes
        heading={text('service:restore.replaces')}
        notes={[...named(replaced), text('service:restore.settings')]}
        tone="warning"
      />
      <Notes heading={text('service:restore.adds')} notes={named(added)} />
      <Notes
        heading={text('panel:softkey.machines')}
        notes={machines.map(({ name, port }) => (port ? `${name}: ${port}` : name))}
      />
    </NotePage>
  );
}
