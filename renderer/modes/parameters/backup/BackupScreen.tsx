import type { ReactNode } from 'react';
import type { BackupReport } from '#core/dialects/fagor/backup/report';
import { text, textOf } from '#core/messages/catalogue';
import { NotePage, Notes } from '../../dnc/Notes';

interface BackupScreenProps {
  readonly folder: string;
  readonly report: BackupReport;
  readonly stage: 'foreseen' | 'imported';
}

export function BackupScreen({ folder, report, stage }: BackupScreenProps): ReactNode {
  return (
    <NotePage
      headline={text(`tables:backup.${stage}`, { folder })}
      tone={stage === 'imported' ? 'good' : 'plain'}
    >
      <Notes heading={text('tables:heading.taken')} notes={report.taken.map(textOf)} />
      <Notes
        heading={text('tables:heading.caution')}
        notes={report.cautions.map(textOf)}
        tone="warning"
      />
      <Notes heading={text('tables:heading.leftOut')} notes={report.leftOut.map(textOf)} />
    </NotePage>
  );
}
