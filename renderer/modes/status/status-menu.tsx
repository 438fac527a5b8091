import { text } from '#core/messages/catalogue';
import { type Menu, softkey, softkeysOf } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { Overview } from '../../screen/widgets/Overview';
import { dncMenu } from '../dnc/dnc-menu';
import { SCROLL_KEYS } from '../dnc/scrolling';
import { backupMenu } from './backup-menu';
import { errorCursor, saveErrorLog } from './error-log';
import { ErrorLogScreen } from './ErrorLogScreen';
import { LastErrorScreen } from './LastErrorScreen';

const serviceKey = softkeysOf('service');

function errorLogMenu(): Menu {
  errorCursor.moveTo(0);
  return {
    view: <ErrorLogScreen />,
    hint: text('service:hint.errorLog'),
    keys: errorCursor.keys,
    softkeys: () => [serviceKey('save', saveErrorLog)],
  };
}

function cncMenu(): Menu {
  return {
    view: <LastErrorScreen />,
    hint: text('service:hint.cnc'),
    keys: SCROLL_KEYS,
    softkeys: () => [
      serviceKey('errorLog', () => open(errorLogMenu())),
      serviceKey('backupRestore', () => open(backupMenu())),
    ],
  };
}

export function enterStatus(): void {
  open({
    title: text('panel:softkey.status'),
    view: <Overview />,
    softkeys: () => [
      serviceKey('cnc', () => open(cncMenu()), { summary: text('service:summary.cnc') }),
      softkey('dnc', () => open(dncMenu()), { summary: text('panel:summary.dnc') }),
      null, // SERCOS
      null, // CAN
    ],
  });
}
