import { text } from '#core/messages/catalogue';
import { type Menu, softkeysOf } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import { Overview } from '../../screen/widgets/Overview';
import { activeMarks, messageCursor, MessageList } from './MessageList';
import { setResource } from './monitored';
import { monitoringMenu } from './monitoring-menu';

const softkey = softkeysOf('service');

async function deleteMessage(): Promise<void> {
  const name = activeMarks()[messageCursor.index()];
  if (name) await setResource({ type: 'setPlcValue', name, value: 0 });
  else refuse(text('service:plc.noMessages'));
}

function messagesMenu(): Menu {
  return {
    view: <MessageList />,
    hint: text('service:hint.messages'),
    keys: messageCursor.keys,
    softkeys: () => [softkey('deleteMessage', deleteMessage)],
  };
}

export function enterPlc(): void {
  open({
    title: text('panel:softkey.plc'),
    view: <Overview />,
    hint: text('service:hint.plc'),
    softkeys: () => [
      null, // EDIT
      null, // COMPILE
      softkey('monitoring', () => open(monitoringMenu()), {
        summary: text('service:summary.monitoring'),
      }),
      softkey('activeMessages', () => open(messagesMenu()), {
        summary: text('service:summary.activeMessages'),
      }),
    ],
  });
}
