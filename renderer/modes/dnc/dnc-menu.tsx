import type { Transfer } from '#core/control/protocol/station-protocol';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../screen/cursor';
import { programName } from '../../screen/format';
import { type Menu, softkey } from '../../screen/menu';
import { confirm, goUp, open } from '../../screen/navigation';
import { pointedProgram } from '../../screen/program-cursor';
import { programPicker } from '../../screen/program-picker';
import { refuse, send } from '../../screen/report';
import { station } from '../../station/station';
import { DncScreen } from './DncScreen';
import { openPortMenu } from './port-menu';
import { LINE_SETTINGS } from './settings';

function isUnderWay(transfer: Transfer | null): boolean {
  return transfer?.state === 'sending' || transfer?.state === 'paused';
}

function confirmSending(): void {
  const number = pointedProgram()?.number;
  if (station().line.port === '') refuse(text('panel:dnc.choosePort'));
  else if (number === undefined) refuse(text('panel:directory.empty'));
  else {
    const question = text('panel:dnc.confirm', { program: programName(number) });
    confirm(question, () => send({ type: 'sendProgram', number }));
  }
}

export function dncMenu(): Menu {
  const cursor = createCursor(() => LINE_SETTINGS.length);

  function stepSetting(by: 1 | -1): void {
    const line = LINE_SETTINGS[cursor.index()]?.step(station().line, by);
    if (line) send({ type: 'setLine', line });
  }

  return {
    title: text('panel:softkey.dnc'),
    view: <DncScreen cursor={cursor} />,
    hint: text('panel:hint.dnc'),
    keys: { ...cursor.keys, left: () => stepSetting(-1), right: () => stepSetting(1) },
    softkeys: ({ transfer }) => [
      null, // DNC ON
      null, // DNC OFF
      softkey('port', openPortMenu),
      softkey('changeSetting', () => stepSetting(1)),
      softkey('program', () => open(programPicker(goUp))),
      isUnderWay(transfer) ? null : softkey('send', confirmSending),
      isUnderWay(transfer) ? softkey('abort', () => send({ type: 'abortTransfer' })) : null,
    ],
  };
}
