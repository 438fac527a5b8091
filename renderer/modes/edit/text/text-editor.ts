import { history, isolateHistory } from '@codemirror/commands';
import { Compartment, EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { EditingLanguage } from '#core/dialects/editing-language';
import { text } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import type { Edit } from '#core/program/edited-file';
import { bodyOf, decorations, faultIn, language, setMarked, setReviewed } from './decorations';
import { type LineChange, type Lines, sizeOf } from './line-changes';
import type { Stretch } from './search';
import { editOf } from './splices';
import { theme } from './theme';
import { typing } from './typing';

export interface Cursor {
  readonly line: number;
  readonly column: number;
  readonly lineCount: number;
  readonly block: string;
  readonly fault: Diagnostic | undefined;
}

interface Owner {
  readonly mayChange: (characters: number) => boolean;
  readonly onEdit: (edit: Edit) => void;
}

/** How much of the text stays in view above and below the cursor, in pixels. */
const CONTEXT = 40;

/** CodeMirror, worked by lines. It outlives any one screen, so that a form may take its place. */
export class TextEditor {
  readonly element = document.createElement('div');
  readonly view: EditorView;
  readonly useCursor: UseBoundStore<StoreApi<Cursor>>;
  private readonly editable = new Compartment();

  constructor(
    doc: string,
    dialect: EditingLanguage,
    private readonly owner: Owner,
  ) {
    // In a shadow root CodeMirror adopts its style sheets. Elsewhere it would need a `<style>`
    // element, which the content security policy forbids.
    const root = this.element.attachShadow({ mode: 'open' });
    const extensions = [
      language.of(dialect),
      [history(), lineNumbers(), highlightActiveLine(), decorations, theme, typing],
      EditorView.lineWrapping,
      this.editable.of(EditorView.editable.of(false)),
      EditorView.contentAttributes.of({ 'aria-label': text('edit:editor'), inputmode: 'none' }),
      EditorView.scrollMargins.of(() => ({ top: CONTEXT, bottom: CONTEXT })),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
    this.view = new EditorView({
      root,
      parent: root,
      state: EditorState.create({ doc, extensions }),
      // Undo passes by CodeMirror's own filters, but not by this.
      dispatchTransactions: (transactions, view) => {
        const isEdit = transactions.some(({ docChanged }) => docChanged);
        const size = sizeOf(transactions.map(({ changes }) => changes));
        if (!isEdit || owner.mayChange(size)) view.update(transactions);
      },
    });
    // While the text cannot be typed into, Tab would reach nothing in it.
    this.view.scrollDOM.tabIndex = 0;
    this.useCursor = create(() => cursorOf(this.view.state));
  }

  get doc(): Text {
    return this.view.state.doc;
  }

  get body(): Lines {
    return bodyOf(this.view.state);
  }

  get cursorLine(): number {
    return this.useCursor.getState().line;
  }

  lines(): Iterable<string> {
    return this.doc.iterLines();
  }

  /** Returns the undoing. */
  mount(host: HTMLElement): () => void {
    host.append(this.element);
    // The edit area comes and goes, and must not cover the cursor.
    const resizing = new ResizeObserver(() => this.view.dispatch({ scrollIntoView: true }));
    resizing.observe(host);
    if (this.view.state.facet(EditorView.editable)) this.view.focus();
    return () => {
      resizing.disconnect();
      this.element.remove();
    };
  }

  allowTyping(isAllowed: boolean): void {
    this.view.dispatch({ effects: this.editable.reconfigure(EditorView.editable.of(isAllowed)) });
    if (isAllowed) this.view.focus();
    else this.view.contentDOM.blur();
  }

  /** Past the last line is the end of the text. */
  goTo(line: number, column = 0): void {
    const { doc } = this;
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    const anchor = line > doc.lines ? to : Math.max(from, Math.min(from + column, to));
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  moveBy(lines: number, columns = 0): void {
    const { line, column, lineCount } = this.useCursor.getState();
    this.goTo(Math.min(line + lines, lineCount), lines === 0 ? column + columns : 0);
  }

  /** Highlights whole lines, or a stretch of text to which the cursor goes too. */
  mark(marked: Lines | Stretch | null): void {
    const selection = marked && 'from' in marked ? { anchor: marked.from } : undefined;
    this.view.dispatch({ effects: setMarked(marked), selection, scrollIntoView: true });
  }

  showFaults(diagnostics: readonly Diagnostic[]): void {
    this.view.dispatch({ effects: setReviewed(diagnostics) });
  }

  /** Makes one step for UNDO. Tells whether it was allowed. */
  change({ changes, line }: LineChange): boolean {
    if (!this.owner.mayChange(sizeOf(changes))) return false;
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.goTo(Math.min(line, this.doc.lines));
    return true;
  }

  private follow({ state, startState, changes, docChanged, transactions }: ViewUpdate): void {
    if (docChanged) this.owner.onEdit(editOf(changes, startState.doc, state.doc));
    if (transactions.length > 0) this.useCursor.setState(cursorOf(state));
  }
}

function cursorOf(state: EditorState): Cursor {
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  return {
    line: line.number,
    column: head - line.from,
    lineCount: state.doc.lines,
    block: line.text,
    fault: faultIn(state, line),
  };
}
