import { join } from 'node:path';
import type { EditAnswers, EditRequest } from '#core/control/protocol/edit-protocol';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import type { Office } from '../office';
import { requireModifiable } from '../protections';
import { reasonFor } from '../replies';
import { create } from '../storage/import-export';
import { draftFiles, sweepDrafts } from './draft-folder';
import { newProgram } from './edit-jobs';
import { EditSession, finishJob } from './edit-session';

type Asked<Type> = Extract<EditRequest, { type: Type }>;

/** Meets the requests of EDIT, one after another, so that each finds the edits sent before it. */
export class EditDesk {
  private readonly folder: string;
  /** By program number. */
  private readonly sessions = new Map<number, EditSession>();
  private queue: Promise<unknown>;

  constructor(private readonly office: Office) {
    this.folder = join(office.dataFolder, 'drafts');
    this.queue = sweepDrafts(this.folder).then(
      (numbers) => {
        for (const number of numbers) this.tell({ key: 'edit:draft.unsaved', values: { number } });
      },
      (error: unknown) => this.tell(reasonFor(error)),
    );
    office.onClose(() => this.inTurn(() => this.close()));
  }

  async handle(request: EditRequest): Promise<unknown> {
    if (request.type !== 'editReview') return this.inTurn(() => this.carryOut(request));
    // It may take seconds and changes nothing, so later edits do not wait for it.
    return (await this.inTurn(() => this.sessionOf(request))).review();
  }

  private readonly tell = (notice: Message): void => this.office.state.addNotice(notice);

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private carryOut(request: Exclude<EditRequest, Asked<'editReview'>>): unknown {
    const { office } = this;
    switch (request.type) {
      case 'editCreate':
        return this.create(request);
      case 'editOpen':
        return this.open(request.number);
      case 'editChange':
        return this.change(request);
      case 'editStore':
        return this.sessionOf(request).store(request.overrules);
      case 'editClose':
        return this.end(this.sessionOf(request)).close();
      case 'editRevert':
        return this.end(this.sessionOf(request)).revert();
      case 'editCompare':
        return this.sessionOf(request).compare();
      case 'editRenumber':
        return finishJob(office, 'renumberDraft', { ...request, ...this.sessionOf(request).files });
      case 'editReadBlocks':
        return finishJob(office, 'readBlocks', request);
      case 'editCopyTo':
        return this.copyTo(request);
      case 'editSetParameters':
        office.data.editor.set(request.parameters);
        return null;
    }
  }

  private sessionOf({ session }: { session: string }): EditSession {
    const found = [...this.sessions.values()].find(({ id }) => id === session);
    if (!found) throw new Refusal('edit:session.ended');
    return found;
  }

  private end(session: EditSession): EditSession {
    session.stopReviewing();
    this.sessions.delete(session.files.number);
    return session;
  }

  private async create({ number, comment }: Asked<'editCreate'>): Promise<void> {
    const { programs } = this.office.data;
    programs.rescan();
    const creating = create(programs.pathOf(number), newProgram(comment.trim()));
    if (!(await this.office.changingPrograms(creating))) {
      throw new Refusal('edit:create.exists', { number });
    }
  }

  private async open(number: number): Promise<EditAnswers['editOpen']> {
    const earlier = this.sessions.get(number);
    if (earlier) this.end(earlier);
    const files = draftFiles(this.folder, number);
    const { text, state, expected, news } = await finishJob(this.office, 'openDraft', files);
    news.forEach(this.tell);
    const session = new EditSession(this.office, files, expected, state !== 'fresh');
    this.sessions.set(number, session);
    return { session: session.id, text, draft: state, parameters: this.office.data.editor.value };
  }

  /** Edits already on their way count on the refused one, so the session ends with it. */
  private async change(request: Asked<'editChange'>): Promise<void> {
    const session = this.sessionOf(request);
    try {
      await session.change(request.edit);
    } catch (error) {
      this.end(session);
      throw error;
    }
  }

  private async copyTo({ number, blocks, how }: Asked<'editCopyTo'>): Promise<void> {
    const { office } = this;
    office.data.programs.rescan();
    if (how === 'create' && office.data.programs.has(number)) {
      throw new Refusal('edit:create.exists', { number });
    }
    requireModifiable(office, number);
    const copying = finishJob(office, 'copyBlocks', { number, blocks, appends: how === 'append' });
    (await office.changingPrograms(copying)).news.forEach(this.tell);
  }

  /** A draft that cannot be stored stays, and is offered at the next start. */
  private async close(): Promise<void> {
    const closing = [...this.sessions.values()].map((session) => this.end(session).close());
    await Promise.allSettled(closing);
  }
}
