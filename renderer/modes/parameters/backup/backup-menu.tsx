import { text } from '#core/messages/catalogue';
import { softkey, type Softkey, softkeysOf } from '../../../screen/menu';
import { confirm, currentMenu, goUp, open, replace } from '../../../screen/navigation';
import { announce, attempt } from '../../../screen/report';
import { SCROLL_KEYS } from '../../dnc/scrolling';
import { askSlowly } from '../../dnc/slow-request';
import { BackupScreen } from './BackupScreen';
import { type BackupFolder, pickBackup } from './pick-backup';

const tableKey = softkeysOf('tables');

function headlines({ folder }: BackupFolder): { waiting: string; refused: string } {
  return {
    waiting: text('tables:backup.reading', { folder }),
    refused: text('tables:backup.refused'),
  };
}

async function carryOut(backup: BackupFolder): Promise<void> {
  const report = await askSlowly({ type: 'importBackup', ...backup }, headlines(backup));
  if (!report) return;
  replace({
    title: text('tables:softkey.importBackup'),
    view: <BackupScreen folder={backup.folder} report={report} stage="imported" />,
    hint: text('tables:hint.imported'),
    keys: { ...SCROLL_KEYS, enter: goUp },
  });
}

/** Shows what an import would do, and asks. */
async function offerImport(): Promise<void> {
  const menu = currentMenu();
  const backup = await pickBackup();
  if (!backup || currentMenu() !== menu) return;
  const title = text('tables:softkey.importBackup');
  open({ title });
  const report = await askSlowly({ type: 'inspectBackup', ...backup }, headlines(backup));
  if (!report) return;
  replace({
    title,
    view: <BackupScreen folder={backup.folder} report={report} stage="foreseen" />,
    hint: text('tables:hint.foreseen'),
    keys: { ...SCROLL_KEYS, enter: () => carryOut(backup) },
    softkeys: () => [softkey('import', () => carryOut(backup)), softkey('cancel', goUp)],
  });
}

async function swapMachines(): Promise<void> {
  if ((await attempt({ type: 'swapMachines' })).ok) announce(text('tables:backup.swapped'));
}

export function backupKeys(): Softkey[] {
  const askToSwap = (): void =>
    confirm(text('tables:backup.confirmSwap'), () => void swapMachines());
  return [
    tableKey('importBackup', offerImport, { summary: text('tables:summary.importBackup') }),
    tableKey('earlierMachine', askToSwap, { summary: text('tables:summary.earlierMachine') }),
  ];
}
