import { text, textOf } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import type { Menu } from '../../screen/menu';
import { goUp, replace } from '../../screen/navigation';
import { pointAtProgram } from '../../screen/program-cursor';
import { programPicker } from '../../screen/program-picker';
import { NotePage, Notes } from './Notes';
import { SCROLL_KEYS } from './scrolling';
import { askSlowly } from './slow-request';

async function translate(number: number): Promise<void> {
  const program = programName(number);
  const answer = await askSlowly(
    { type: 'translateProgram', number },
    {
      waiting: text('panel:translate.working', { program }),
      refused: text('panel:translate.refused', { program }),
    },
  );
  if (!answer) return;

  pointAtProgram(answer.number);
  const headline = text('panel:translate.done', { program, result: programName(answer.number) });
  replace({
    title: text('panel:softkey.translate'),
    view: (
      <NotePage headline={headline} tone="good">
        <Notes heading={text('panel:plan.assumptions')} notes={answer.assumptions.map(textOf)} />
      </NotePage>
    ),
    hint: text('panel:hint.read'),
    keys: { ...SCROLL_KEYS, enter: goUp },
  });
}

export function translateMenu(): Menu {
  return {
    ...programPicker(translate),
    title: text('panel:softkey.translate'),
    hint: text('panel:hint.translate'),
  };
}
