import { randomUUID } from 'node:crypto';
import type { EditAnswers } from '#core/control/protocol/edit-protocol';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import type { Office } from '../office';
import { requireModifiable } from '../protections';
import { reasonFor } from '../replies';
import type { JobName, Jobs } from '../workers/jobs';
import { addToDraft, type DraftFiles, removeDraft } from './draft-folder';
import { editLine, storedLine } from './journal';

/** For a job that nothing may end. */
export async function finishJob<Name extends JobName>(
  { workers }: Office,
  name: Name,
  input: Jobs[Name]['input'],
): Promise<Jobs[Name]['output']> {
  const output = await workers.run(name, input, new AbortController().signal);
  if (!output) throw new Refusal('station:request.notConnected');
  return output;
}

/** One panel's work on one program. The text itself is only ever on disk and in workers. */
export class EditSession {
  readonly id = randomUUID();
  private isChanged = false;
  private hasStored = false;
  private reviewing = new AbortController();

  constructor(
    private readonly office: Office,
    readonly files: DraftFiles,
    /** The digest of the stored program, as this session knows it. */
    private expected: string,
    /** The draft was left by an earlier session, and is stored only when that is asked for. */
    private isUndecided: boolean,
  ) {}

  async change(edit: Uint8Array): Promise<void> {
    requireModifiable(this.office, this.files.number);
    await addToDraft(this.files, editLine(edit));
    this.isChanged = true;
  }

  async store(overrules: boolean): Promise<EditAnswers['editStore']> {
    const { office, files } = this;
    if (!this.isChanged && !overrules) return { news: [] };
    requireModifiable(office, files.number);
    const order = { ...files, overrules, keepsEarlier: !this.hasStored };
    const { digest, news } = await office.changingPrograms(finishJob(office, 'storeDraft', order));
    await addToDraft(files, storedLine(digest));
    this.isChanged = this.isUndecided = false;
    this.hasStored = true;
    this.expected = digest;
    return { news };
  }

  /** The panel has gone on to other things, so whatever there is to say becomes a notice. */
  async close(): Promise<void> {
    const { office, files } = this;
    const tell = (notice: Message): void => office.state.addNotice(notice);
    const unsaved = { key: 'edit:draft.unsaved', values: { number: files.number } } as const;
    this.stopReviewing();
    try {
      (await this.store(false)).news.forEach(tell);
    } catch (error) {
      [reasonFor(error), unsaved].forEach(tell);
      throw error;
    }
    if (!this.isUndecided) await removeDraft(files);
  }

  async revert(): Promise<EditAnswers['editRevert']> {
    this.stopReviewing();
    const news: Message[] = [];
    if (this.isChanged || this.isUndecided) {
      const { path } = await finishJob(this.office, 'shelveDraft', this.files);
      news.push({ key: 'edit:draft.shelved', values: { kept: path } });
    }
    await removeDraft(this.files);
    return { news };
  }

  compare(): Promise<EditAnswers['editCompare']> {
    const { office, files, expected } = this;
    return finishJob(office, 'compareStored', { number: files.number, expected });
  }

  async review(): Promise<EditAnswers['editReview']> {
    const { workers, control } = this.office;
    this.stopReviewing();
    this.reviewing = new AbortController();
    const order = { ...this.files, start: control.runStart() };
    return (await workers.run('reviewDraft', order, this.reviewing.signal)) ?? null;
  }

  stopReviewing(): void {
    this.reviewing.abort();
  }
}
