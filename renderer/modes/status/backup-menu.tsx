import { text } from '#core/messages/catalogue';
import { calendarDate } from '../../screen/format';
import { bytesOf, pickFiles, saveFile } from '../../screen/local-files';
import { type Menu, softkeysOf } from '../../screen/menu';
import { currentMenu, goUp, open, replace } from '../../screen/navigation';
import { announce, attempt, clearReport } from '../../screen/report';
import { NotePage, Notes } from '../dnc/Notes';
import { SCROLL_KEYS } from '../dnc/scrolling';
import { askSlowly } from '../dnc/slow-request';
import { BackupScreen, RestoreScreen } from './BackupScreens';

const softkey = softkeysOf('service');

interface BackupFile {
  readonly fileName: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

async function backUp(): Promise<void> {
  announce(text('service:backup.making'));
  const reply = await attempt({ type: 'makeBackup' });
  if (!reply.ok) return;
  clearReport();
  const file = await saveFile(`panel8055-backup-${calendarDate(new Date())}.zip`, reply.answer);
  if (file) announce(text('service:backup.saved', { file }));
}

async function restore(backup: BackupFile): Promise<void> {
  const file = backup.fileName;
  const done = await askSlowly(
    { type: 'restoreBackup', ...backup },
    {
      waiting: text('service:restore.working', { file }),
      refused: text('service:restore.refused', { file }),
    },
  );
  if (!done) return;
  replace({
    view: (
      <NotePage headline={text('service:restore.done', { file })} tone="good">
        <Notes
          heading={text('service:restore.wayBack')}
          notes={[text('service:restore.kept', { kept: done.kept })]}
        />
        <Notes heading={text('service:restore.next')} notes={[text('service:restore.home')]} />
      </NotePage>
    ),
    hint: text('panel:hint.read'),
    keys: { ...SCROLL_KEYS, enter: goUp },
  });
}

async function chooseBackup(): Promise<void> {
  const menu = currentMenu();
  const [picked] = await pickFiles('file');
  const bytes = picked && (await bytesOf(picked));
  if (!picked || !bytes || currentMenu() !== menu) return;
  const file = picked.name;
  const backup = { fileName: file, bytes };
  // The wait takes a menu's place, and ESC is to come back here.
  open({});
  const summary = await askSlowly(
    { type: 'checkBackup', ...backup },
    {
      waiting: text('service:restore.checking', { file }),
      refused: text('service:restore.refused', { file }),
    },
  );
  if (!summary) return;
  replace({
    view: <RestoreScreen file={file} summary={summary} />,
    question: text('service:restore.confirm'),
    hint: text('panel:hint.confirm'),
    keys: { ...SCROLL_KEYS, enter: () => restore(backup) },
  });
}

export function backupMenu(): Menu {
  return {
    view: <BackupScreen />,
    hint: text('service:hint.backup'),
    keys: SCROLL_KEYS,
    softkeys: () => [softkey('beginBackup', backUp), softkey('beginRestore', chooseBackup)],
  };
}
