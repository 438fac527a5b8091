import { redo as redoChange, undo as undoChange } from '@codemirror/commands';
import { text, textOf } from '#core/messages/catalogue';
import { setEditLine, useEditor } from '../../../screen/editor';
import { currentMenu } from '../../../screen/navigation';
import { announce, clearReport, placeOf, refuse } from '../../../screen/report';
import type { Bench } from '../bench';
import { replacement } from '../text/line-changes';

export function undo({ editor }: Bench): void {
  if (!undoChange(editor.view)) refuse(text('edit:report.nothingToUndo'));
}

export function redo({ editor }: Bench): void {
  if (!redoChange(editor.view)) refuse(text('edit:report.nothingToRedo'));
}

export function applyFix({ editor, language }: Bench): void {
  const { line, block, fault } = editor.useCursor.getState();
  const fix = fault && language.fixFor(block);
  if (!fix) refuse(text('edit:report.noFix'));
  else if (editor.change(replacement(editor.doc, { first: line, last: line }, fix))) {
    editor.goTo(line, fix.length);
  }
}

export function fixEditLine({ language }: Bench): void {
  const fix = language.fixFor(useEditor.getState().line);
  if (fix) setEditLine(fix);
  else refuse(text('edit:report.noFix'));
}

/** After the last it begins again at the top. */
export async function goToNextError({ editor, reviewer }: Bench): Promise<void> {
  const menu = currentMenu();
  announce(text('edit:report.working'));
  const all = await reviewer.diagnostics();
  if (!all || currentMenu() !== menu) return;
  clearReport();
  const own = all.filter((diagnostic) => reviewer.isOwn(diagnostic));
  const next = own.find(({ line }) => line > editor.cursorLine) ?? own[0];
  const [foreign] = all;
  if (next) editor.goTo(next.line, next.column - 1);
  else if (foreign) refuse(`${placeOf(foreign)}  ${textOf(foreign.message)}`);
  else announce(text('edit:report.noErrors'));
}
