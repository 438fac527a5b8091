import { standardKeymap } from '@codemirror/commands';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers } from '@codemirror/view';
import { perform } from '../../../input/keys';
import { isCharacter } from '../../../input/pc-keyboard';
import {
  EDITOR_COMMANDS,
  EDITOR_KEYS,
  type EditorCommand,
  type Shortcut,
  shortcutFor,
  SHORTCUTS,
} from '../../../input/shortcuts';
import { useEditor } from '../../../screen/editor';
import type { Action } from '../../../screen/menu';
import { clearReport } from '../../../screen/report';
import { bodyOf, language } from './decorations';

/** CodeMirror runs these only when the panel hands it a key, so that it can never swallow a stop. */
const SCOPE = 'lent';

export interface Commands extends Record<EditorCommand, Action> {
  readonly labelForNewLine: () => string;
}

/** Typing follows the panel's CAPS and INS, except that comments and messages keep their case. */
function type(view: EditorView, from: number, to: number, typed: string): boolean {
  if (view.composing) return false;
  const { state } = view;
  const { capitals, inserting } = useEditor.getState();
  const line = state.doc.lineAt(from);
  const isFree = state.facet(language)?.isInFreeText(state.sliceDoc(line.from, from));
  const insert = pastHeader(capitals && !isFree ? typed.toUpperCase() : typed, state);
  const end = inserting || from < to ? to : Math.min(line.to, from + typed.length);
  put(view, from, end, insert);
  return true;
}

/** A new program has no line but its header, and what is typed or pasted is meant to follow that. */
function pastHeader(input: string, state: EditorState): string {
  const { doc, selection } = state;
  return selection.main.from === doc.length && bodyOf(state).first > doc.lines
    ? `\n${input}`
    : input;
}

function put(view: EditorView, from: number, to: number, insert: string): void {
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + view.state.toText(insert).length },
    scrollIntoView: true,
    userEvent: 'input.type',
  });
}

export const typing: Extension = [
  keymap.of(standardKeymap.map((binding) => ({ ...binding, scope: SCOPE }))),
  EditorView.inputHandler.of(type),
  EditorView.clipboardInputFilter.of(pastHeader),
];

/** The panel keeps all its shortcuts but those that edit. Home is MAIN MENU at the start of a line. */
function isPanels(shortcut: Shortcut, { state }: EditorView): boolean {
  const { enter, clear, cursor, page, mainMenu } = SHORTCUTS;
  const { head } = state.selection.main;
  const editing = [enter, clear, cursor, page, head > state.doc.lineAt(head).from ? mainMenu : []];
  return !editing.flat().includes(shortcut);
}

/** Tells whether the key is the editor's. What it leaves undone, such as a letter, the browser does. */
export function takesKey(view: EditorView, event: KeyboardEvent, commands: Commands): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const shortcut = shortcutFor(event);
  if (key === 'Tab' || key === 'Shift' || (shortcut && isPanels(shortcut, view))) return false;
  view.focus();
  if (shortcut || isCharacter(event)) clearReport();

  const chord =
    (ctrlKey || metaKey) &&
    !altKey &&
    EDITOR_COMMANDS.find((name) => EDITOR_KEYS[name] === key.toUpperCase());
  if (chord) perform(commands[chord === 'undo' && shiftKey ? 'redo' : chord]);
  else if (key === 'Enter') breakLine(view, commands.labelForNewLine);
  else if (!runScopeHandlers(view, event, SCOPE)) return true;
  event.preventDefault();
  return true;
}

/** Only a line that begins empty is given a label. */
function breakLine(view: EditorView, label: () => string): void {
  const { from, to } = view.state.selection.main;
  put(view, from, to, `\n${to === view.state.doc.lineAt(to).to ? label() : ''}`);
}
