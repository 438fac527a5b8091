import { text } from '#core/messages/catalogue';
import { cursorKeys } from '../../screen/cursor';
import { setEditLine, useEditor } from '../../screen/editor';
import type { Action, Menu, Prompt } from '../../screen/menu';
import { replace } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import type { Restart } from './prepare';
import { readCount } from './restart';
import { RestartScreen, TypedRestartScreen } from './RestartScreen';

function countPrompt(
  what: 'line' | 'pass',
  fallback: number,
  next: (count: number) => ReturnType<Action>,
): Prompt {
  return {
    label: text(`panel:restart.prompt.${what}`, { fallback }),
    async submit(typed) {
      const count = readCount(typed, fallback);
      if (count === undefined) refuse(text('panel:restart.notACount'));
      else await next(count);
    },
  };
}

/** Asks for the line, and then for the pass. */
export function restartMenu(
  program: number,
  offeredLine: number,
  onChosen: (restart: Restart) => Promise<void>,
): Menu {
  const title = text('panel:softkey.dripFeed');

  function askForPass(line: number): void {
    replace({
      title,
      view: <RestartScreen program={program} line={line} />,
      hint: text('panel:hint.enter'),
      prompt: countPrompt('pass', 1, (pass) => onChosen({ line, pass })),
    });
  }

  return {
    title,
    view: <TypedRestartScreen program={program} line={offeredLine} />,
    hint: text('panel:hint.restart'),
    prompt: countPrompt('line', offeredLine, askForPass),
    keys: cursorKeys((rows) => {
      const line = readCount(useEditor.getState().line, offeredLine) ?? offeredLine;
      setEditLine(String(Math.max(1, line + rows)));
    }),
  };
}
