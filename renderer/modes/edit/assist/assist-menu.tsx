import { blankDraft, type Draft, draftOf } from '#core/dialects/fagor/help/draft';
import { type Form, formFor, FORMS } from '#core/dialects/fagor/help/forms';
import { text } from '#core/messages/catalogue';
import { createCursor, type Cursor } from '../../../screen/cursor';
import { type Menu, softkeysOf } from '../../../screen/menu';
import { goUp, replace } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import { CycleHelp, CycleList } from './CycleList';
import { formMenu } from './form-menu';

const softkey = softkeysOf('help');

/**
 * The forms. `block` fills its own form in, and `onBlock` is called once the form has closed.
 * List and forms take each other's place, so that they are one level of the softkey tree.
 */
export function assistMenu(
  block: string,
  onBlock: (block: string, replaces: boolean) => void,
): Menu {
  const cursor = createCursor(() => FORMS.length);
  // A cycle chosen from the list is a new block, such as the pattern that follows a drilling cycle.
  const list = listMenu(cursor, (chosen) => replace(form(blankDraft(chosen), false)));
  const showList = (): void => replace(list);

  function form(draft: Draft, replaces: boolean): Menu {
    cursor.moveTo(FORMS.indexOf(draft.form));
    return formMenu(draft, {
      leave: replaces ? goUp : showList,
      showList,
      write(written) {
        goUp();
        onBlock(written, replaces);
      },
    });
  }

  const draft = draftOf(block);
  return draft ? form(draft, true) : list;
}

function listMenu(cursor: Cursor, onChoice: (form: Form) => void): Menu {
  function choose(typed: string): void {
    const number = /^\s*G?\s*(\d+)\s*$/i.exec(typed)?.[1];
    const form = typed.trim() ? formFor(Number(number)) : FORMS[cursor.index()];
    if (form) onChoice(form);
    else refuse(text('help:chooser.unknown', { typed }));
  }
  return {
    title: text('help:heading.cycles'),
    view: <CycleList cursor={cursor} onChoice={onChoice} />,
    hint: text('help:chooser.hint'),
    prompt: { label: text('help:chooser.prompt'), submit: choose },
    help: <CycleHelp cursor={cursor} />,
    keys: cursor.keys,
    softkeys: () => [softkey('openForm', () => choose(''))],
  };
}
