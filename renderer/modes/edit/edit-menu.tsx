import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import type { Menu } from '../../screen/menu';
import { goUp, open } from '../../screen/navigation';
import { pointAtProgram } from '../../screen/program-cursor';
import { pickProgram, programPicker, typedProgramNumber } from '../../screen/program-picker';
import { attempt, refuse } from '../../screen/report';
import { station } from '../../station/station';
import { waitFor } from './waiting';

/** CodeMirror is fetched when it is first needed. */
async function edit(number: number): Promise<boolean> {
  const editor = await import('./open-program').catch((error: unknown) => {
    refuse(text('edit:report.notLoaded', { detail: String(error) }));
  });
  return editor ? editor.openProgram(number) : false;
}

function commentMenu(number: number): Menu {
  async function create(comment: string): Promise<boolean> {
    if (!(await attempt({ type: 'editCreate', number, comment })).ok) return false;
    pointAtProgram(number);
    goUp();
    return edit(number);
  }
  return {
    hint: text('panel:hint.confirm'),
    prompt: {
      label: text('edit:prompt.comment', { program: programName(number) }),
      submit: (comment) => waitFor(() => create(comment)),
    },
  };
}

async function pick(line: string): Promise<void> {
  const typed = typedProgramNumber(line);
  if (typed !== undefined && !station().directory.some(({ number }) => number === typed)) {
    open(commentMenu(typed));
    return;
  }
  const number = pickProgram(line);
  if (number !== undefined) await waitFor(() => edit(number));
}

export function enterEdit(): void {
  open({
    ...programPicker(() => undefined),
    title: text('edit:title'),
    hint: text('edit:hint.picker'),
    prompt: { label: text('panel:picker.prompt'), submit: pick },
  });
}
