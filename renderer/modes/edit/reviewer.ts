import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { textOf } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import { programFileName } from '#core/program/library';
import type { Toolpath } from '#core/simulation/toolpath';
import { tipAfter } from '../../graphics/picking';
import type { Subject } from '../../graphics/ToolpathView';
import { createViewControl } from '../../graphics/view-control';
import { redrawSoftkeys } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import { ask } from '../../station/station';
import type { TextEditor } from './text/text-editor';

/** A pause in typing. */
const SETTLE_MS = 350;

/** A longer program takes seconds to run, and is plotted only when that is asked for. */
const MOST_CHARACTERS_PLOTTED_UNASKED = 2_000_000;

interface Review {
  readonly showsPlot: boolean;
  readonly toolpath: Toolpath | undefined;
  /** Undefined from an edit until the review that follows it. */
  readonly diagnostics: readonly Diagnostic[] | undefined;
}

/** Has the draft run after each pause in typing, for its plot and for the errors only a run finds. */
export class Reviewer {
  readonly useReview: UseBoundStore<StoreApi<Review>>;
  readonly view = createViewControl();
  readonly subject: Subject;
  private readonly isShort: boolean;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private edits = 0;

  constructor(
    private readonly number: number,
    private readonly session: string,
    private readonly editor: TextEditor,
  ) {
    const showsPlot = (this.isShort = editor.doc.length <= MOST_CHARACTERS_PLOTTED_UNASKED);
    this.useReview = create<Review>(() => ({
      showsPlot,
      toolpath: undefined,
      diagnostics: undefined,
    }));
    this.subject = {
      picture: () => {
        const { toolpath } = this.useReview.getState();
        const markedLine = editor.cursorLine;
        const toolTip = toolpath ? tipAfter(toolpath, markedLine) : ([0, 0, 0] as const);
        return { toolpath, pointsDone: 0, toolTip, markedLine };
      },
      onChange: (listener) => {
        const undoings = [this.useReview.subscribe(listener), editor.useCursor.subscribe(listener)];
        return () => undoings.forEach((undo) => undo());
      },
      pick: (line) => editor.goTo(line),
    };
    if (showsPlot) void this.review();
  }

  noteEdit(): void {
    this.stop();
    this.useReview.setState({ diagnostics: undefined });
    if (this.isShort || this.useReview.getState().showsPlot) {
      this.timer = setTimeout(() => void this.review(), SETTLE_MS);
    }
  }

  togglePlot(): void {
    const { showsPlot, diagnostics } = this.useReview.getState();
    this.useReview.setState({ showsPlot: !showsPlot });
    if (!showsPlot && !diagnostics) void this.review();
    redrawSoftkeys();
  }

  /** Those of the text as it stands. Undefined if it changes before they are known. */
  async diagnostics(): Promise<readonly Diagnostic[] | undefined> {
    if (!this.useReview.getState().diagnostics) await this.review();
    return this.useReview.getState().diagnostics;
  }

  isOwn({ file }: Diagnostic): boolean {
    return file === programFileName(this.number);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.edits++;
  }

  private async review(): Promise<void> {
    clearTimeout(this.timer);
    const { edits, session } = this;
    const reply = await ask({ type: 'editReview', session });
    if (edits !== this.edits) return;
    if (!reply.ok) refuse(textOf(reply.reason));
    if (!reply.ok || !reply.answer) return;
    // A program is empty before its first block is typed, and that needs no warning.
    const diagnostics = reply.answer.diagnostics.filter(({ code }) => code !== 'no-blocks');
    this.editor.showFaults(diagnostics.filter((diagnostic) => this.isOwn(diagnostic)));
    this.useReview.setState({ toolpath: reply.answer, diagnostics });
  }
}
