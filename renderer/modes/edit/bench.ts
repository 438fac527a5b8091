import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { EditAnswers, EditorParameters } from '#core/control/protocol/edit-protocol';
import type { EditingLanguage } from '#core/dialects/editing-language';
import { type Message, textOf } from '#core/messages/catalogue';
import { decodeText } from '#core/program/decode';
import { redrawSoftkeys } from '../../screen/navigation';
import { refuse, send } from '../../screen/report';
import { ask, station } from '../../station/station';
import { AutoLabels } from './auto-labels';
import { mayWorkOn } from './big-changes';
import { DraftLink } from './draft-link';
import { Reviewer } from './reviewer';
import { TextEditor } from './text/text-editor';
import { waitFor } from './waiting';

/** Where the editor's menus can lead. */
export interface Ways {
  /** To the directory. */
  readonly leave: () => void;
  /** To the editor's first menu. */
  readonly home: () => void;
  readonly reopen: () => Promise<boolean>;
  readonly onOutsideChange: () => void;
}

/** One program under edit, with all that its screen and its menus work on. */
export class Bench {
  readonly editor: TextEditor;
  readonly draft: DraftLink;
  readonly reviewer: Reviewer;
  readonly labels: AutoLabels;
  readonly useParameters: UseBoundStore<StoreApi<EditorParameters>>;
  /** Since it was opened, whether or not that has been stored. */
  wasEdited = false;

  constructor(
    readonly number: number,
    { session, text, parameters }: EditAnswers['editOpen'],
    readonly language: EditingLanguage,
    readonly ways: Ways,
  ) {
    this.useParameters = create(() => parameters);
    this.draft = new DraftLink(number, session, {
      onOutOfStep: (reason) => this.recover(reason),
      onOutsideChange: ways.onOutsideChange,
    });
    this.editor = new TextEditor(decodeText(text), language, {
      mayChange: (characters) => this.draft.mayChange() && mayWorkOn(characters),
      onEdit: (edit) => {
        this.wasEdited = true;
        void this.draft.send(edit);
        this.reviewer.noteEdit();
      },
    });
    this.reviewer = new Reviewer(number, session, this.editor);
    this.labels = new AutoLabels(this.editor, language, () => this.useParameters.getState());
  }

  setParameters(change: Partial<EditorParameters>): void {
    this.useParameters.setState(change);
    if (change.start !== undefined) this.labels.restart();
    send({ type: 'editSetParameters', parameters: this.useParameters.getState() });
    redrawSoftkeys();
  }

  /** Stores the program, and makes it the one that CYCLE START runs. Tells whether it is stored. */
  async close(): Promise<boolean> {
    this.reviewer.stop();
    this.editor.view.destroy();
    const isStored = await this.draft.close();
    const { control, target } = station();
    if (isStored && this.wasEdited && control.job === null && !target) {
      // A program without the attribute X is refused, and the selection then stays as it was.
      await ask({ type: 'selectProgram', number: this.number });
    }
    return isStored;
  }

  /** Opening the program again would take it from whoever has it now, or fail for want of a link. */
  private recover(reason: Message): void {
    const isHopeless = ['edit:session.ended', 'station:request.notConnected'].includes(reason.key);
    void waitFor(async () => {
      if (!isHopeless) await this.ways.reopen();
      refuse(textOf(reason));
      return false;
    });
  }
}
