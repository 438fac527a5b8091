import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../../screen/menu';
import { currentMenu, open } from '../../../screen/navigation';
import { attempt, refuse } from '../../../screen/report';
import { SCROLL_KEYS } from '../scrolling';
import { Comparison } from './Comparison';
import { LOG_CURSOR_KEYS, pointAtEntry, pointedEntry } from './log-cursor';
import { LogScreen } from './LogScreen';

async function compare(): Promise<void> {
  const entry = pointedEntry();
  if (entry?.reception?.kind !== 'replaced') {
    refuse(text('panel:log.nothingToCompare'));
    return;
  }
  const menu = currentMenu();
  const reply = await attempt({ type: 'compareVersions', entry: entry.id });
  if (!reply.ok || currentMenu() !== menu) return;
  open({
    title: text('panel:softkey.compare'),
    view: <Comparison program={entry.reception.number} rows={reply.answer} />,
    hint: text('panel:hint.read'),
    keys: SCROLL_KEYS,
  });
}

export function logMenu(): Menu {
  pointAtEntry(0);
  return {
    title: text('panel:title.log'),
    view: <LogScreen />,
    hint: text('panel:hint.log'),
    keys: { ...LOG_CURSOR_KEYS, enter: compare },
    softkeys: () =>
      pointedEntry()?.reception?.kind === 'replaced' ? [softkey('compare', compare)] : [],
  };
}
