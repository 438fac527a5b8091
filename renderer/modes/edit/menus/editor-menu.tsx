import { text } from '#core/messages/catalogue';
import type { Action, Menu } from '../../../screen/menu';
import { open } from '../../../screen/navigation';
import { assistMenu } from '../assist/assist-menu';
import type { Bench } from '../bench';
import { CursorHelp } from '../CursorHelp';
import { replacement } from '../text/line-changes';
import { waitFor } from '../waiting';
import { insertMenu, modify } from './block-entry';
import { insertBlocks } from './cursor-lines';
import { findMenu, replaceMenu } from './find-menu';
import { lineKeys, softkey } from './keys';
import { applyFix, goToNextError, redo, undo } from './mending';
import { parametersMenu, renumberMenu } from './numbering-menus';
import { copyToProgramMenu, includeMenu } from './other-programs';
import { plotMenu } from './plot-menu';
import { copyMenu, deleteMenu, moveMenu } from './range-menus';
import { teachInMenu } from './teach-in';

export function save({ draft }: Bench): Promise<void> {
  return waitFor(() => draft.store());
}

function interactiveMenu(bench: Bench): Menu {
  const { editor, labels } = bench;
  const { line, block } = editor.useCursor.getState();
  return assistMenu(block, (filledIn, replaces) => {
    if (replaces) editor.change(replacement(editor.doc, { first: line, last: line }, filledIn));
    else insertBlocks(bench, labels.offer() + filledIn);
  });
}

function waysToEdit(bench: Bench): Menu {
  return {
    hint: text('edit:hint.ways'),
    help: <CursorHelp editor={bench.editor} />,
    keys: lineKeys(bench),
    softkeys: ({ target }) => [
      softkey('cncLanguage', () => open(insertMenu(bench))),
      // A real control reports no position to be taught.
      target ? null : softkey('teachIn', () => open(teachInMenu(bench))),
      softkey('interactive', () => open(interactiveMenu(bench))),
      null, // PROFILES
    ],
  };
}

/** The 8055's ten keys, then ours. */
export function editorMenu(bench: Bench): Menu {
  const { editor, draft } = bench;
  const opens = (menu: (bench: Bench) => Menu) => (): void => open(menu(bench));
  /** A protected program is refused before anything is typed in vain. */
  const changing =
    (action: Action): Action =>
    () =>
      draft.mayChange() ? action() : undefined;
  return {
    hint: text('edit:hint.editor'),
    help: <CursorHelp editor={editor} />,
    keys: {
      ...lineKeys(bench),
      left: () => editor.moveBy(0, -1),
      right: () => editor.moveBy(0, 1),
    },
    softkeys: () => [
      softkey('edit', changing(opens(waysToEdit))),
      softkey(
        'modify',
        changing(() => modify(bench)),
      ),
      softkey('find', opens(findMenu)),
      softkey('replace', changing(opens(replaceMenu))),
      softkey('deleteBlock', changing(opens(deleteMenu))),
      softkey('moveBlock', changing(opens(moveMenu))),
      softkey('copyBlock', changing(opens(copyMenu))),
      softkey('copyToProgram', opens(copyToProgramMenu)),
      softkey('includeProgram', changing(opens(includeMenu))),
      softkey('editorParameters', opens(parametersMenu)),
      softkey('renumber', changing(opens(renumberMenu))),
      softkey('plot', opens(plotMenu)),
      softkey('undo', () => undo(bench)),
      softkey('redo', () => redo(bench)),
      softkey('fix', () => applyFix(bench)),
      softkey('nextError', () => goToNextError(bench)),
      softkey('save', () => save(bench)),
    ],
  };
}
