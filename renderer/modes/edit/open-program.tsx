import { fagorEditing } from '#core/dialects/fagor/editing/fagor-editing';
import { text } from '#core/messages/catalogue';
import { lendKeyboard } from '../../input/pc-keyboard';
import { areKeysHeld } from '../../input/type-ahead';
import type { Menu } from '../../screen/menu';
import { currentMenu, goUp, open, useNavigation } from '../../screen/navigation';
import { announce, attempt } from '../../screen/report';
import { onStationChange } from '../../station/station';
import { Bench } from './bench';
import { EditScreen } from './EditScreen';
import { draftMenu } from './menus/draft-menu';
import { editorMenu, save } from './menus/editor-menu';
import { applyFix, redo, undo } from './menus/mending';
import { takesKey } from './text/typing';
import { waitFor } from './waiting';

/** Opens the editor below the current menu. Tells whether it could. */
export async function openProgram(number: number, line?: number): Promise<boolean> {
  const reply = await attempt({ type: 'editOpen', number });
  if (!reply.ok) return false;
  const depth = useNavigation.getState().above.length;
  const bench: Bench = new Bench(number, reply.answer, fagorEditing, {
    leave: () => goUpTo(depth),
    home: () => goUpTo(depth + 1),
    reopen: () => reopen(bench),
    onOutsideChange: () => void meetOutsideChange(bench),
  });
  const root: Menu = { ...editorMenu(bench), view: <EditScreen bench={bench} /> };
  open(root);
  bench.editor.goTo(line ?? bench.editor.body.first);
  attend(bench, root);
  if (reply.answer.draft !== 'fresh') open(draftMenu(bench, reply.answer.draft));
  return true;
}

function goUpTo(depth: number): void {
  while (useNavigation.getState().above.length > depth) goUp();
}

/** Gives the editor the PC keyboard while its own menu shows, and closes it when that is left. */
function attend(bench: Bench, root: Menu): void {
  const { editor, draft } = bench;
  const isRoot = (menu: Menu): boolean => menu.softkeys === root.softkeys;
  const commands = {
    undo: () => undo(bench),
    redo: () => redo(bench),
    fix: () => applyFix(bench),
    save: () => save(bench),
    labelForNewLine: () => bench.labels.offer(),
  };
  const mayType = (): boolean =>
    isRoot(currentMenu()) && !useNavigation.getState().cover && !areKeysHeld();
  lendKeyboard({
    element: editor.element,
    takes: (event) => mayType() && takesKey(editor.view, event, commands),
  });
  editor.allowTyping(true);

  const page = new AbortController();
  window.addEventListener('pagehide', () => void bench.close(), page);
  const stopWatching = onStationChange(() => draft.watchFile());
  const stopFollowing = useNavigation.subscribe(({ menu, above }, before) => {
    if (menu === before.menu) return;
    if ([menu, ...above].some(isRoot)) {
      editor.allowTyping(isRoot(menu));
      if (isRoot(menu)) editor.mark(null);
      return;
    }
    page.abort();
    stopWatching();
    stopFollowing();
    lendKeyboard(undefined);
    // A CYCLE START that follows must find the program stored, and selected.
    if (bench.wasEdited) void waitFor(() => bench.close());
    else void bench.close();
  });
}

/** Shows what the station has, in place of a text that can no longer be relied on. */
function reopen(bench: Bench): Promise<boolean> {
  const line = bench.editor.cursorLine;
  bench.ways.leave();
  return openProgram(bench.number, line);
}

async function meetOutsideChange(bench: Bench): Promise<void> {
  if (bench.draft.isChanged) {
    bench.ways.home();
    open(draftMenu(bench, 'conflict'));
    return;
  }
  await waitFor(async () => {
    const isOpen = await reopen(bench);
    if (isOpen) announce(text('edit:report.reloaded'));
    return isOpen;
  });
}
