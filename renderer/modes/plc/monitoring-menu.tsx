import { isBit } from '#core/machine/plc-resources';
import { text, textOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { setEditLine, useEditor } from '../../screen/editor';
import { type Menu, softkeysOf } from '../../screen/menu';
import { choose, clearOrLeave, goUp, open } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import {
  clearShown,
  plcValues,
  pointedResource,
  RESOURCE_CURSOR_KEYS,
  setResource,
  show,
} from './monitored';
import { MonitoringScreen } from './MonitoringScreen';
import { type PlcCommand, readPlcCommand } from './plc-command';

const softkey = softkeysOf('service');

function commandIn(line: string): PlcCommand | undefined {
  try {
    return readPlcCommand(line);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(textOf(error.reason));
    return undefined;
  }
}

/** Begins the command that sets the yellow resource. */
function offerPointed(): void {
  const name = pointedResource();
  if (name) setEditLine(`${name}=`);
  else refuse(text('service:plc.notUnderstood'));
}

async function carryOut(line: string): Promise<void> {
  const command = commandIn(line);
  if (!command) return;
  // The line is cleared at once, so that a quick operator's next command is not wiped later.
  setEditLine('');
  if (!command.request || (await setResource(command.request))) show(command.names);
  else if (useEditor.getState().line === '') setEditLine(line);
}

async function togglePointed(): Promise<void> {
  const name = pointedResource();
  if (name && isBit(name))
    await setResource({ type: 'setPlcValue', name, value: plcValues.answer()?.[name] ? 0 : 1 });
  else refuse(text('service:plc.onlyBits'));
}

function createWindowMenu(): Menu {
  function submit(line: string): void {
    const command = commandIn(line);
    if (command?.request) refuse(text('service:hint.createWindow'));
    else if (command) {
      show(command.names);
      goUp();
    }
  }
  return {
    hint: text('service:hint.createWindow'),
    prompt: { label: text('service:plc.showPrompt'), submit },
  };
}

function modifyWindowMenu(): Menu {
  return {
    hint: text('service:hint.modifyWindow'),
    // ENLARGE and REDUCE come first.
    softkeys: () => [null, null, softkey('clear', choose(clearShown))],
  };
}

export function monitoringMenu(): Menu {
  return {
    view: <MonitoringScreen />,
    hint: text('service:hint.monitoring'),
    keys: { ...RESOURCE_CURSOR_KEYS, escape: clearOrLeave },
    prompt: {
      label: text('service:plc.setPrompt'),
      submit: (line) => (line.trim() === '' ? offerPointed() : carryOut(line)),
    },
    softkeys: () => [
      softkey('createWindow', () => open(createWindowMenu())),
      softkey('modifyWindow', () => open(modifyWindowMenu())),
      null, // ACTIVE WINDOW
      null, // FIND
      null, // ACTIVATE SYMBOLS
      null, // LOGIC ANALYZER
      softkey('toggle', togglePointed),
    ],
  };
}
